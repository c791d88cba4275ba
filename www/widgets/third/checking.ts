// Checking a strategy: one of ours, or a file of the reader's.
import { html, type TemplateResult } from "lit";
import type { Checked } from "../../engine/engine.js";
import type { Job, Work } from "../../kit/controllers/job.js";
import { ABOUT_CHECKING, confirmation } from "./words.js";

/** In bytes. It is over ten times the largest stored strategy, and keeps a check to seconds. */
const LARGEST_FILE = 5_000_000;

export interface Verdict {
  /** The name of the reader's file, if it is one. */
  name: string;
  /** The checker's finding, or why it refused. */
  finding: Checked | string;
}

export function checkStored(text: () => string): Work<Verdict> {
  return async function* (tasks) {
    yield [{ name: "", finding: await tasks.checkStrategy(text()) }];
  };
}

export function checkFile(file: File): Work<Verdict> {
  return async function* (tasks) {
    const finding =
      file.size > LARGEST_FILE
        ? `it is larger than ${LARGEST_FILE / 1e6} MB`
        : await tasks.checkStrategy(await file.text());
    yield [{ name: file.name, finding }];
  };
}

export function status(job: Job<Verdict>): TemplateResult {
  const [verdict] = job.results;
  if (job.state === "failed")
    return html`<span class="error">The check failed: ${job.reason}.</span>`;
  if (!verdict)
    return html`<span class="muted">${job.state === "running" ? "Checking…" : ABOUT_CHECKING}</span>`;
  const { name, finding } = verdict;
  return typeof finding === "string"
    ? html`<span class="error">${name || "The strategy"} is refused: ${finding}.</span>`
    : html`<span class="confirmed"><b>${name ? `${name} passes.` : "Checked in your browser."}</b> ${confirmation(finding)}</span>`;
}
