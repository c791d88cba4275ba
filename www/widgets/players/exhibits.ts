// Files as players: photos and essays. They stay in the browser's memory, and nothing in them can run.
import { decode } from "../../../js/list/decode.js";
import { clipped } from "../../words/format.js";
import { MOST_JUDGED } from "./answers.js";

/** In bytes. */
export const MOST_IMAGE = 25_000_000;
export const MOST_TEXT = 1_000_000;
/** So much of a file, with its length, tells it from another of the same name. */
const PRINTED_BYTES = 65_536;

const IMAGE_NAME = /\.(a?png|jpe?g|jfif|gif|webp|avif|bmp|ico|svg|hei[cf]|tiff?)$/i;

export type Exhibit = { print: string } & ({ image: string } | { text: string });

export function isImage({ type, name }: File): boolean {
  return type.startsWith("image/") || IMAGE_NAME.test(name);
}

/** FNV-1a. It guards against accidents only. */
async function fingerprint(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, PRINTED_BYTES).arrayBuffer());
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return `${file.size}-${(hash >>> 0).toString(16)}`;
}

/** An image can be opened in a tab of its own, so its address must never make it a page of this site. */
async function addressOf(file: File): Promise<string> {
  if (file.type === "image/svg+xml" || /\.svg$/i.test(file.name)) {
    return `data:image/svg+xml,${encodeURIComponent(await file.text())}`;
  }
  const type = /^image\/\w+$/.test(file.type) ? file.type : "application/octet-stream";
  return URL.createObjectURL(file.slice(0, file.size, type));
}

function loads(address: string): Promise<boolean> {
  return new Promise((resolve) => {
    const image = new Image();
    image.addEventListener("load", () => resolve(true));
    image.addEventListener("error", () => resolve(false));
    image.src = address;
  });
}

/** Gives a reason, if the file cannot be shown. */
async function open(file: File): Promise<Exhibit | string> {
  const [most, kind] = isImage(file) ? [MOST_IMAGE, "an image"] : [MOST_TEXT, "a text"];
  if (file.size > most) return `it is over the ${most / 1e6} MB that ${kind} may have`;
  const print = await fingerprint(file);
  if (isImage(file)) {
    const image = await addressOf(file);
    if (await loads(image)) return { print, image };
    URL.revokeObjectURL(image);
    return "this browser cannot show it as an image";
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    const { text } = decode(bytes);
    return /\S/.test(text) ? { print, text } : "it is empty";
  } catch {
    return "it is not an image or plain text";
  }
}

export interface Opened {
  /** In the order of their names, so that the same files make the same list however they are chosen. */
  exhibits: Map<string, Exhibit>;
  /** A sentence for each file that was left out. */
  refusals: string[];
}

export async function openAll(files: File[]): Promise<Opened> {
  const byName = new Intl.Collator("en", { numeric: true });
  const nameOf = (file: File): string =>
    file.name
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim() || "Untitled";
  const opened: Opened = { exhibits: new Map(), refusals: [] };
  const { exhibits, refusals } = opened;
  for (const file of files.toSorted((a, b) => byName.compare(nameOf(a), nameOf(b)))) {
    const name = nameOf(file);
    const exhibit = exhibits.has(name)
      ? "another file has the same name"
      : exhibits.size >= MOST_JUDGED
        ? `there may be at most ${MOST_JUDGED} files`
        : await open(file).catch(() => "it could not be read, and may be a folder");
    if (typeof exhibit === "string")
      refusals.push(`${clipped(name, 60)} was left out: ${exhibit}.`);
    else exhibits.set(name, exhibit);
  }
  return opened;
}

export function closeAll(exhibits: Map<string, Exhibit>): void {
  for (const exhibit of exhibits.values())
    if ("image" in exhibit) URL.revokeObjectURL(exhibit.image);
}
