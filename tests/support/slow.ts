// A sweep keeps a few of its cases in the quick run. The others are tagged, and are run in CI.
import type { TestDetails } from "@playwright/test";

export function slowUnless(isQuick: boolean): TestDetails {
  return isQuick ? {} : { tag: "@slow" };
}
