// Filters that list several values, and filters with a `*` in their keys.
import { at, get, mapIn, omit, pathOf, pick, remove, set, update, type WriteValue, where } from "keytrail";
import { expectAssignable, expectType } from "tsd";
import { index, of, text } from "./data.js";

interface Draft {
  status: "draft";
  id: number;
  notes: string;
}
interface Published {
  status: "live" | "archived";
  id: number;
  views: number;
  tags: ("news" | "a|b")[];
  by?: { name: string; age?: number }[];
}
interface Imported {
  status?: null;
  id: number;
  scores: Map<string, number>;
}
type Post = Draft | Published | Imported;
const posts = of<Post[]>();

// A list of values
expectType<number[]>(get(posts, "[status=live|archived].views"));
expectType<(Draft | Published)[]>(get(posts, "[status = draft | 'live']"));
expectType<(Draft | Imported)[]>(get(posts, "[status=draft|null]"));
expectType<(Draft | Imported)[]>(get(posts, "[status!=live|archived]"));
expectType<(Published | Imported)[]>(get(posts, "[status!=live|draft]"));
expectType<Published[]>(get(posts, "[status!=null|draft]"));
expectType<Post[]>(get(posts, `[id=${index}|${index}]`));
expectType<unknown>(get(posts, `[status=live|${text}]`));
expectType<number[]>(get({ posts }, "**[status=live|archived].views"));
expectType<number[]>(at(posts).$at("[status=live|archived]").views.$get());
expectType<"[status=live|draft].id">(pathOf<Post[]>().$at("[status=live|draft]").id.$path);
const issues = of<{ state?: "open" | "done" | null }[]>();
expectType<("open" | "done")[]>(get(issues, "[state=open|done].state"));
expectType<("open" | "done" | null | undefined)[]>(get(issues, "[state=open|null].state"));
expectType<("open" | "done")[]>(get(issues, "[state!=open|null].state"));
// @ts-expect-error
get(posts, "[status=live|drafft]");
// @ts-expect-error
get(posts, "[status!=drafft|live]");
// @ts-expect-error
get(posts, "[id=1|two]");
// @ts-expect-error
get(posts, "[id>1|2]");
// @ts-expect-error
get(posts, "[status=live|archived].notes");

// A * in the keys
expectType<Published[]>(get(posts, "[tags.*=news]"));
expectType<Published[]>(get(posts, "[tags.*='a|b'|a\\|b]"));
expectType<Imported[]>(get(posts, "[scores.*>2]"));
expectType<Post[]>(get(posts, "[tags.*!=news|'a|b']"));
expectType<{ name: string; age?: number }[][]>(get(posts, "[by.*.age>1].by"));
expectType<(number | undefined)[]>(get(posts, "[by.*.age>1].by[].age"));
expectType<number[]>(get(posts, "[by.*.age=null].views"));
expectType<({ name: string; age?: number }[] | undefined)[]>(get(posts, "[by.*.age!=null].by"));
expectType<number[][]>(get(of<number[][]>(), "[*>1]"));
expectType<unknown[]>(get(of<unknown>(), "[a.*.b=1|2]"));
// @ts-expect-error
get(posts, "[by.*.nam=Eve]");
// @ts-expect-error
get(posts, "[tags.*=nwes]");
// @ts-expect-error
get(posts, "[tags.*=null]");
// @ts-expect-error
get(posts, "[id.*=1]");
// @ts-expect-error
get(posts, "[by.**.name=Eve]");

// Writes and reshaping
expectType<number>(of<WriteValue<Post[], "[status=live|archived].views">>());
update(posts, "[tags.*=news].views", (views) => views + 1);
remove(posts, "[by.*.name=Eve|Ada]");
set(posts, `[tags.*=${text}].id`, 1);
// @ts-expect-error
set(posts, "[status=live|archived].views", "many");
// @ts-expect-error
set(posts, "[tags.*=news].notes", "");
expectType<{ views: number }[]>(pick(posts, ["[status=live|archived].views"]));
expectType<(Draft | Imported)[]>(omit(posts, ["[status=live|archived]"]));
expectType<Post[]>(omit(posts, ["[status=live|'live']"]));
expectType<Post[]>(omit(posts, ["[tags.*=news|'a|b']"]));
expectType<Published[]>(omit(posts, ["[status=draft|null]"]));
expectType<string[]>(get(mapIn(posts, "[status=live|archived].views", String), "[status=live].views"));

// A narrowed key holds no intersection with a member that was ruled out.
interface Task {
  readonly id: number;
  due?: Date | string;
  size: number | number[];
  owner: { since: Date | number } | { team: string } | null;
}
const tasks = of<Task[]>();
expectType<string[]>(get(tasks, "[due>2026-01-01].due"));
expectType<string[]>(get(tasks, "[due>2026-01-01]").map((task) => task.due));
expectType<(Date | string)[]>(get(tasks, "[due!=null].due"));
expectType<(Date | string)[]>(get(tasks, [where({ due: text }), "due"]));
expectType<number[]>(get(tasks, "[size>1].size"));
expectType<number[][]>(get(tasks, "[size.*>1].size"));
expectType<number[]>(get(tasks, "[owner.since>1].owner.since"));
expectType<{ team: string }[]>(get(tasks, "[owner.team=a].owner"));
expectType<{ team: string }[]>(get(tasks, [where({ owner: where({ team: text }) }), "owner"]));
expectType<string[]>(get(of<{ due: Date | string; [key: string]: unknown }[]>(), "[due>a].due"));
expectAssignable<Task[]>(get(tasks, "[due>a][size>1]"));
declare class Job {
  private secret: 1;
  due: Date | string;
}
expectAssignable<Job[]>(get(of<Job[]>(), "[due>a]"));
export const dueDates = <T>(rows: { due: Date | string; value: T }[]): string[] => get(rows, "[due>a].due");
