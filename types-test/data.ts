export interface Post {
  title: string;
  likes: number;
  tags: string[];
  note?: string;
  editor?: { name: string } | null;
}

export interface Blog {
  readonly id: number;
  users: { Bob: { "last-on": string; age: number }; Phil: { "last-on": string; age: number } };
  posts: Post[];
  counts: Record<string, number>;
  owner: { name: string } | null;
}

export interface Folder {
  name: string;
  size?: number;
  children: Folder[];
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export declare const blog: Blog;
export declare const tree: Folder;
export declare const json: Json;
export declare const index: number;
export declare const text: string;
export declare function of<Type>(): Type;
