/** What `build.ts` puts into the page. */
declare const EMBEDDED: {
  /** keytrail's built declarations. */
  declarations: string;
  /** `workers/sandbox/runtime.ts`, bundled. */
  runtime: string;
  samples: Record<string, unknown>;
};

declare module "*.css";
