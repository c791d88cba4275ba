// Whether a lower score is better.
import { quote } from "./decode.js";
import { countsPlaces, type Profile, trend } from "./profile.js";
import { GOLF_ROUND, GOLFER, LOWER_IS_BETTER, type Role, TIMES } from "./rules.js";

/** A rank column settles the direction if at least this share of its steps agree. */
const AGREEMENT = 0.8;

export interface Direction {
  lowerIsBetter: boolean;
  doubts: string[];
}

function word(isLower: boolean): string {
  return isLower ? "lower" : "higher";
}

/** What the score's own title and form say, if they say anything. */
function ownSign({ role, form }: Profile): boolean | undefined {
  if (form === "letter" || form === "fraction") return false;
  const isLower = ["time", "rank", "golf"].includes(form) || LOWER_IS_BETTER.includes(role as Role);
  return isLower || undefined;
}

function isRound({ title, values }: Profile): boolean {
  const { least, most } = GOLF_ROUND;
  return GOLF_ROUND.title.test(title) && values.every((value) => !(value < least || value > most));
}

/** Without a rank, only the other columns can show that plain numbers are golf scores. */
function perhapsGolf({ title, cells, values }: Profile, columns: Profile[]): Direction {
  const isGolf =
    (columns.some((column) => GOLFER.test(column.title)) || columns.filter(isRound).length > 1) &&
    /score|total/i.test(title);
  if (isGolf)
    return {
      lowerIsBetter: true,
      doubts: [`${quote(title)} was read as a golf score, so lower is better.`],
    };
  const areSigned = cells.some((cell) => cell.startsWith("+")) && values.every(Number.isInteger);
  const doubt = `${quote(title)} has plus signs. If it is a golf score, lower is better; higher was taken.`;
  return { lowerIsBetter: false, doubts: areSigned ? [doubt] : [] };
}

function againstTimes(rank: Profile, others: Profile[]): string[] {
  const time = others.find(({ role }) => TIMES.includes(role as Role));
  const { rises = 0, falls = 0 } = time ? trend(rank, time) : {};
  if (!time || falls <= rises) return [];
  return [
    `The signs conflict: the first in ${quote(rank.title)} have the longest ${quote(time.title)}. ${quote(rank.title)} was followed.`,
  ];
}

export function directionOf(score: Profile, columns: Profile[]): Direction {
  const own = ownSign(score);
  const others = columns.filter((column) => column !== score && column.isReadable);
  if (score.role === "rank") return { lowerIsBetter: true, doubts: againstTimes(score, others) };
  const rank =
    others.find(({ role, form }) => role === "rank" || (!role && form === "rank")) ??
    others.find(({ role, form }) => own === undefined && (role === "strokes" || form === "golf")) ??
    others.find((column) => column.role === "number sign" && countsPlaces(column));
  const unsettled = { lowerIsBetter: own ?? false, doubts: [] };
  if (!rank) return own === undefined ? perhapsGolf(score, columns) : unsettled;

  const { rises, falls } = trend(rank, score);
  const lowerIsBetter = rises > falls;
  const [ranks, scores] = [quote(rank.title), quote(score.title)];
  // A column headed # may only number the rows. It counts if nothing else speaks, and it fits exactly.
  if (rank.role === "number sign") {
    if (own !== undefined || falls > 0 || rises < 2) return unsettled;
    return {
      lowerIsBetter,
      doubts: [
        `${scores} rises with ${ranks}, so lower was taken as better. If ${ranks} only numbers the rows, that is wrong.`,
      ],
    };
  }
  // Strokes that have nothing to do with the score say nothing about it.
  const isLoose = rank.role === "strokes" && Math.min(rises, falls) > 0;
  if (rises + falls === 0 || isLoose) return unsettled;
  if (Math.max(rises, falls) < AGREEMENT * (rises + falls)) {
    return {
      ...unsettled,
      doubts: [`${ranks} does not follow ${scores}, so ${word(own ?? false)} was taken as better.`],
    };
  }
  if (own !== undefined && own !== lowerIsBetter) {
    return {
      lowerIsBetter,
      doubts: [
        `The signs conflict: ${scores} looks better when ${word(own)}, but ${ranks} says ${word(lowerIsBetter)}. ${ranks} was followed.`,
      ],
    };
  }
  const isExact = Math.min(rises, falls) === 0;
  return {
    lowerIsBetter,
    doubts: isExact
      ? []
      : [`${ranks} and ${scores} do not quite agree. The players were ranked by ${scores}.`],
  };
}
