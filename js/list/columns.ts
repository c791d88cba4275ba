// Which columns hold the names, and which the scores.
import type { Located } from "./choice.js";
import { quote } from "./decode.js";
import { countsPlaces, type Profile, topOf, trend } from "./profile.js";
import { CONTENTS, NAME_ROLES, NEVER_THE_SCORE, type Role, SCORE_ROLES, TIMES } from "./rules.js";

export interface Choice {
  /** A given name and a family name are joined, in that order. A bare column of scores has none. */
  names: Profile[];
  score: Profile | undefined;
  /** The columns that could as well be the score, and would rank the players differently. */
  rivals: Profile[];
  doubts: string[];
}

function isWordy({ share, form }: Profile): boolean {
  return share <= 0.5 || form === "letter";
}

/** A club or a teacher is the same for many players, or is left blank. */
function tellsApart({ cells }: Profile): boolean {
  return new Set(cells.filter(Boolean)).size > 0.75 * cells.length;
}

function chooseNames(columns: Profile[]): Profile[] {
  const titled = (role: Role): Profile[] =>
    columns.filter((each) => each.role === role && each.cells.some(Boolean));
  const [given] = [
    ...titled("given name"),
    ...titled("person").filter(({ title }) => /^name$/i.test(title)),
  ];
  const [family] = titled("family name");
  const hasFullName = titled("person").some((each) => each !== given && isWordy(each));
  if (given && family && !hasFullName) return [given, family];
  const named = NAME_ROLES.flatMap(titled);
  const untitled = columns.filter(({ role }) => !role);
  const accounts = titled("account");
  const likely = [
    ...named.filter((each) => !accounts.includes(each)),
    ...accounts,
    ...untitled,
  ].filter((each) => isWordy(each) && each.cells.some(Boolean));
  const [name] = [
    ...likely.filter(
      ({ role }) => role === "person" || role === "family name" || role === "given name",
    ),
    ...likely.filter(tellsApart),
    ...likely,
    ...named,
    ...columns.filter(({ role }) => role === "identifier"),
    ...columns.filter(isWordy),
    ...columns,
  ];
  return name ? [name] : [];
}

function isConstant({ values }: Profile): boolean {
  const scores = values.filter((value) => !Number.isNaN(value));
  return scores.length > 1 && scores.every((value) => value === scores[0]);
}

function holdsCodes({ cells, values }: Profile): boolean {
  const [first = ""] = cells;
  const areAll = (pattern: RegExp): boolean =>
    cells.every((cell) => pattern.test(cell) && cell.length === first.length);
  if (cells.length < 2 || new Set(cells).size < cells.length) return false;
  const areClose = (): boolean => Math.max(...values) - Math.min(...values) <= 2 * cells.length;
  const startAlike = cells.every((cell) => cell.startsWith(first.slice(0, 1)));
  return (areAll(CONTENTS.identifier) && startAlike) || (areAll(CONTENTS.serial) && areClose());
}

/** Why a column whose title does not make it the score cannot be taken for it. */
function objection(
  column: Profile,
  names: Profile[],
  isPlain: boolean,
): keyof typeof NEVER_THE_SCORE | undefined {
  const { role, at, values } = column;
  if (role === "identifier" || role === "date" || role === "description") return role;
  const comesFirst = at < (names[0]?.at ?? 0);
  // In `name,score` with no header, the second column is the score, whatever it looks like.
  if (isPlain && !comesFirst) return undefined;
  const top = topOf(values);
  if (column.form === "rank") return undefined;
  if (role === "number sign") return countsPlaces(column) ? undefined : "identifier";
  const [first = Number.NaN] = top;
  if (
    comesFirst &&
    top.length > 1 &&
    first <= 1 &&
    top.every((value, row) => value === first + row)
  )
    return "index";
  if (comesFirst && holdsCodes(column)) return "identifier";
  return isConstant(column) ? "constant" : undefined;
}

/** Two columns agree if they put the players in the same order. A rank may run either way. */
function disagrees(score: Profile, other: Profile): boolean {
  const { rises, falls } = trend(score, other);
  const isRank = score.role === "rank";
  return rises + falls < 2 || (falls > 0 && !(isRank && rises === 0));
}

function chooseScore(
  columns: Profile[],
  names: Profile[],
  hasHeader: boolean,
): Omit<Choice, "names"> {
  const others = columns.filter((column) => !names.includes(column));
  const isPlain = !hasHeader && columns.length <= 2;
  const scored = others.filter(
    ({ share, form, role }) =>
      share > (form === "letter" ? 0.5 : 0) && !NAME_ROLES.includes(role as Role),
  );
  const allowed = scored.filter(
    (column) => !objection(column, names, isPlain || names.length === 0),
  );
  const numeric = allowed.filter(({ form }) => form !== "letter");
  const most = Math.max(0, ...numeric.map(({ share }) => share));
  const full = numeric.filter(({ share, role }) => share >= most / 2 && role !== "number sign");
  const timed = others.filter(({ role, isReadable }) => isReadable && TIMES.includes(role as Role));

  for (const roles of SCORE_ROLES) {
    const titled = roles.flatMap((role) => others.filter((column) => column.role === role));
    const readable = titled.filter(({ isReadable }) => isReadable);
    const varied = readable.filter((column) => !isConstant(column));
    const [score = titled[0], ...rest] = varied.length > 0 ? varied : readable;
    // Where medals stand for the first places, the times say more than the ranks.
    const isBeatenByTime = score?.role === "rank" && timed.some(({ share }) => share > score.share);
    if (!score || isBeatenByTime) continue;
    const unread = titled.filter(
      (column) => !column.isReadable && column !== score && column.cells.some(Boolean),
    );
    const isConfirmed = score.role === "rank" && timed.some((time) => !disagrees(score, time));
    // A title that says less than "score" does not rule out the columns with other titles.
    const rivals =
      roles === SCORE_ROLES[0] || roles.includes("time")
        ? rest
        : full.filter((column) => column !== score && !isConfirmed);
    return {
      score,
      rivals: rivals.filter((rival) => disagrees(score, rival)),
      doubts: unread
        .slice(0, 3)
        .map(({ title }) => `${quote(title)} is headed as a score, but cannot be read.`),
    };
  }

  // Results tend to come last.
  const score =
    full.findLast(({ role }) => role !== "faults") ??
    full.at(-1) ??
    allowed.find(({ form }) => form === "letter") ??
    allowed.at(-1);
  if (!score) return { score, rivals: [], doubts: passedOver(others, scored, names, hasHeader) };
  const rivals = full.filter((column) => column !== score && disagrees(score, column));
  return { score, rivals, doubts: guessed(score, names, columns.length) };
}

/** Says why a list that has numbers in it has no score. */
function passedOver(
  others: Profile[],
  scored: Profile[],
  names: Profile[],
  hasHeader: boolean,
): string[] {
  const why = (column: Profile): string | undefined => {
    if (scored.includes(column))
      return NEVER_THE_SCORE[objection(column, names, false) ?? "description"];
    const hasUnits = hasHeader && !column.role && column.cells.every((cell) => /^\d|^$/.test(cell));
    return hasUnits && column.cells.some(Boolean)
      ? "not written in a way that can be read"
      : undefined;
  };
  return others
    .flatMap((column) =>
      why(column)
        ? `${quote(column.title)} was not taken for the score, since it is ${why(column)}.`
        : [],
    )
    .slice(0, 3);
}

/** Doubts about a score that no title vouches for. */
function guessed(score: Profile, names: Profile[], width: number): string[] {
  const { at, title, form, role, cells } = score;
  if (form === "letter") return [`The letters in ${quote(title)} were read as grades.`];
  const comesFirst =
    width > 2 && at < (names[0]?.at ?? 0) && form !== "rank" && role !== "number sign";
  if (comesFirst || (cells.every((cell) => cell.length > 5) && holdsCodes(score))) {
    return [`The scores were taken from ${quote(title)}, which could be an identifier.`];
  }
  return [];
}

export function chooseColumns(columns: Profile[], asked: Located, hasHeader: boolean): Choice {
  const [only] = columns.length === 1 && asked.score !== null ? columns : [];
  const isBare =
    only &&
    (!isWordy(only) || (only.form === "letter" && !!only.role && !NAME_ROLES.includes(only.role)));
  const guess = (): Profile[] =>
    isBare ? [] : chooseNames(columns.filter((column) => column !== asked.score));
  const names = asked.name === undefined ? guess() : asked.name ? [asked.name] : [];
  if (asked.score === undefined) return { names, ...chooseScore(columns, names, hasHeader) };
  return { names, score: asked.score ?? undefined, rivals: [], doubts: [] };
}
