// Draws the widgets in a chosen family of fonts, whatever the system's default is.
import { type CDPSession, expect, type Page, test } from "@playwright/test";

/** Of the usual fonts DejaVu is the widest, Noto the tallest, and Liberation the smallest. */
export const FONTS = ["DejaVu", "Noto", "Liberation"] as const;
export type Font = (typeof FONTS)[number];

/** What is needed here of a node, as the DevTools protocol describes it. */
interface Described {
  nodeId: number;
  nodeValue: string;
  children?: Described[];
  shadowRoots?: Described[];
  shadowRootType?: string;
  contentDocument?: Described;
}

/** This runs in the page. Text in a family that is missing is as wide as in the next family. */
function areInstalled(families: string[]): boolean {
  const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  const width = (font: string): number => {
    context.font = `20px ${font}`;
    return context.measureText("Finding a mediocre player").width;
  };
  return families.every((family) => width(`"${family}", monospace`) !== width("monospace"));
}

/** Sets the font of every document that `page` opens from now on. Without it the test is skipped, except in CI. */
export async function useFont(page: Page, font: Font): Promise<void> {
  const families = { sans: `${font} Sans`, serif: `${font} Serif` };
  const isInstalled = await page.evaluate(areInstalled, Object.values(families));
  test.skip(!isInstalled && !process.env.CI, `${font} is not installed`);
  expect(isInstalled, `${font} Sans and ${font} Serif are installed`).toBe(true);
  // An initial value holds in frames too, and from before a widget first measures its text.
  await page.addInitScript((families) => {
    for (const [kind, family] of Object.entries(families)) {
      const initialValue = `"${family}"`;
      CSS.registerProperty({ name: `--mediocre-${kind}`, inherits: true, initialValue });
    }
  }, families);
}

/** Leaves out symbols, which any font may supply, and the text in fields, which may be monospaced. */
function plainTexts(node: Described): Described[] {
  if (node.shadowRootType === "user-agent") return [];
  if (/^[\s!-~]*\w[\s!-~]*$/.test(node.nodeValue)) return [node];
  const inner = [node.children, node.shadowRoots, node.contentDocument];
  return inner.flatMap((part) => part ?? []).flatMap(plainTexts);
}

async function familiesOf(session: CDPSession, { nodeId }: Described): Promise<string[]> {
  const { fonts } = await session.send("CSS.getPlatformFontsForNode", { nodeId });
  return fonts.map(({ familyName }) => familyName);
}

/** Asks the browser which fonts it has drawn the page's text with. The page must be at rest. */
export async function expectFontInUse(page: Page, font: Font): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send("DOM.getDocument", { depth: -1, pierce: true });
  await session.send("CSS.enable");
  const families = await Promise.all(plainTexts(root).map((text) => familiesOf(session, text)));
  await session.detach();
  const drawn = new Set(families.flat());
  drawn.delete(`${font} Serif`);
  expect([...drawn], "the fonts that are drawn").toEqual([`${font} Sans`]);
}
