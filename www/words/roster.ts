// What the players are called.
import { clipped, number } from "./format.js";

const NAMES = `Ada Bo Cleo Dev Eli Fay Gus Hana Ivo Jin Kai Lea Mei Nia Omar Pia Quin Rui Sam Tao
Uma Vic Wes Xia Yara Zoe Abe Bea Cal Dara Eva Finn Gia Hal Ida Jo Kit Leo Mia Ned Ola Paz Raj Sue
Tom Ugo Val Wen Yul Zak Amy Ben Cy Dina Edo Flo Gil Hugo Ira Jay Koa Liv Mo Noor`.split(/\s/);

/** Up to so many players are drawn as cards with names. */
export const MOST_NAMED = NAMES.length;
/** Up to so many are drawn at all. */
export const MOST_DRAWN = 2000;

export class Roster {
  constructor(
    readonly n: number,
    /** A real list, with its scores as they were written. */
    readonly list?: { names: string[]; scores: string[] },
  ) {}

  name(player: number): string {
    if (this.list) return clipped(this.list.names[player] ?? "", 60);
    return (this.n <= MOST_NAMED && NAMES[player]) || `Player ${number(player + 1)}`;
  }

  /** For the cards: whole names if all fit, or else last names, with an initial where two are alike. */
  labels(mostLetters: number): string[] {
    const names = Array.from({ length: this.n }, (_, player) => this.name(player));
    if (names.every((name) => name.length <= mostLetters)) return names;
    const last = names.map((name) => /\S+(?: \d+)?$/.exec(name.split(",")[0] ?? "")?.[0] ?? name);
    return names.map((name, player) => {
      const short = last[player] ?? name;
      const shared = last.indexOf(short) !== last.lastIndexOf(short) && short !== name;
      return clipped(shared ? `${Array.from(name)[0]}. ${short}` : short, mostLetters);
    });
  }
}
