// The data that the tests of `**` read and write.

export const createTree = () => ({
  name: "a",
  children: [
    { name: "b", size: 2, children: [{ name: "c", children: [] }] },
    { name: "d", size: 4, children: [] },
  ],
});

export function createLoop() {
  const loop = { id: 1, list: [] };
  loop.list.push(loop);
  return loop;
}
