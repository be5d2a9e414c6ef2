import { fromForm } from "keytrail";
import { z } from "zod";
import { failure } from "../support.js";

export const query = (text: string) => new URLSearchParams(text);
export const anything = z.unknown();

/** Reads the field `a` of a query string. */
export const read = (text: string, shape) => fromForm(query(text), { a: shape }).a;
export const issuesOf = (text: string, shape) => failure(() => read(text, shape)).issues;

export const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
