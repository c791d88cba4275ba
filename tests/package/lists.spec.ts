import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { readPlayers } from "mediocre";

const MADE_UP = [
  ["Zoë O’Šimon", 1200.5],
  ["Lee, Ann", -3],
  ['Bo "Ace" Díaz', 0.25],
  ["Dev; Rao", 17],
];

const WINDOWS = { "’": 0x92, Š: 0x8a };

function write(
  players,
  {
    between = ",",
    end = "\n",
    header = ["player", "seconds"],
    number = String,
    quote = false,
    pad = "",
  } = {},
) {
  const field = (text) =>
    quote || text.includes(between) || text.includes('"')
      ? `"${text.replaceAll('"', '""')}"`
      : pad + text + pad;
  const rows = [
    ...(header ? [header] : []),
    ...players.map(([name, score]) => [name, number(score)]),
  ];
  return rows.map((row) => row.map(field).join(between) + end).join("");
}

const local = (locale) => (score) => score.toLocaleString(locale, { minimumFractionDigits: 2 });
const wide = (text) => Buffer.from(text, "utf16le");

const FORMS = {
  "UTF-8": (all) => Buffer.from(write(all)),
  "UTF-8 with a mark": (all) => Buffer.from(`\ufeff${write(all)}`),
  "UTF-16": (all) => wide(`\ufeff${write(all, { between: "\t", end: "\r\n" })}`),
  "UTF-16 without a mark": (all) => wide(write(all)),
  "UTF-16, big-endian": (all) => wide(`\ufeff${write(all)}`).swap16(),
  "Windows-1252": (all) =>
    Uint8Array.from(write(all), (letter) => WINDOWS[letter] ?? letter.charCodeAt(0)).buffer,
  semicolons: (all) => write(all, { between: ";" }),
  tabs: (all) => write(all, { between: "\t" }),
  "a sep line": (all) => `sep=;\r\n${write(all, { between: ";", end: "\r\n" })}`,
  "German numbers": (all) => write(all, { between: ";", number: local("de") }),
  "quoted decimal commas": (all) => write(all, { number: local("de") }),
  "Swedish numbers, with a Unicode minus": (all) =>
    write(all, { between: "\t", number: local("sv") }),
  "English thousands": (all) => write(all, { number: local("en") }),
  "a currency": (all) =>
    write(all, {
      number: (score) => score.toLocaleString("en", { style: "currency", currency: "USD" }),
    }),
  "old Mac line ends": (all) => write(all, { end: "\r" }),
  "every field quoted": (all) => write(all, { quote: true }),
  "no header": (all) => write(all, { header: null }),
  "a header in capitals": (all) => write(all, { header: ["PLAYER", "SECONDS"] }),
  "a title": (all) => `Time between points\n\n${write(all)}`,
  "a title with a year": (all) => `Time between points,2015\n${write(all)}`,
  "empty rows": (all) => write(all, { end: "\n,\n\n" }),
  "stray spaces": (all) => write(all, { pad: " \u00a0" }),
};

function expectEveryForm(players) {
  for (const [form, save] of Object.entries(FORMS)) {
    expect(
      readPlayers(save(players)).players.map(({ name, score }) => [name, score]),
      form,
    ).toEqual(players);
  }
  for (const number of [String, local("de")]) {
    const bare = readPlayers(players.map(([, score]) => number(score)).join("\n")).players;
    expect(bare).toEqual(
      players.map(([, score], at) => ({ name: `Line ${at + 1}`, score, line: at + 1 })),
    );
  }
}

test("a list gives the same players however it was saved", () => expectEveryForm(MADE_UP));

test("so do FiveThirtyEight's 218 tennis players", () => {
  test.skip(!process.env.PLAYERS_TIME_CSV, "PLAYERS_TIME_CSV names no copy of the list");
  const lines = readFileSync(process.env.PLAYERS_TIME_CSV, "utf8")
    .trim()
    .split(/\r\n?|\n/)
    .slice(1);
  const players = lines
    .map((line) => line.split(","))
    .map(([name, score]) => [name, Number(score)]);
  expect(players).toHaveLength(218);
  expectEveryForm(players);
});

test("a row that cannot be used is left out by its line, and the others keep theirs", () => {
  expect(
    readPlayers('name,score\n"Ann\nLee",1\nBo,\nCleo,n/a\n\nDev,0\n,4\nEli,5-\nTotal,9'),
  ).toMatchObject({
    players: [
      { name: "Ann Lee", score: 1, line: 2 },
      { name: "Dev", score: 0, line: 7 },
      { name: "Eli", score: -5, line: 9 },
    ],
    warnings: [
      "Line 10, “Total”, was left out.",
      "Line 4 has only “Bo”: write name,score.",
      "Line 5 has the score “n/a”, which is not a number.",
      "Line 8 has no name.",
    ],
  });
  expect(readPlayers("Ann,absent\nBo,2").warnings).toEqual([
    expect.stringContaining("Line 1 was read as a header"),
  ]);
  expect(readPlayers(write(MADE_UP)).warnings).toEqual([]);
});

test("a guess is said aloud, and an option settles it", () => {
  const list = "Rank,Club,Name,Age\n1,North,Ann,30\n2,South,Bo,25";
  expect(readPlayers(list).warnings).toEqual([
    "The scores were taken from “Rank”, but could be in “Age”.",
  ]);
  expect(readPlayers(list, { name: 1, score: "age" })).toMatchObject({
    players: [
      { name: "North", score: 30, line: 2 },
      { name: "South", score: 25, line: 3 },
    ],
    warnings: [],
  });
  const cyrillic = Uint8Array.of(0xdf, 0xed, 0x2c, 0x31);
  expect(readPlayers(cyrillic).warnings[0]).toContain("Windows-1252");
  expect(readPlayers(cyrillic, { encoding: "windows-1251" }).players[0].name).toBe("Ян");
  const damaged = Buffer.concat([
    Buffer.from("Éé,1\nÇçñ,2\nB"),
    Buffer.of(0xff),
    Buffer.from(",3"),
  ]);
  expect(readPlayers(damaged)).toMatchObject({
    players: [{ name: "Éé" }, {}, {}],
    warnings: [expect.stringContaining("line 3")],
  });
});

test("two readings that rank differently are not chosen between", () => {
  const scores = (list, options) => readPlayers(list, options).players.map(({ score }) => score);
  expect(() => scores("Ann\t950\nBo\t1,200")).toThrow(/Line 2 .* decimal: "\." or ","/);
  expect(scores("Ann\t950\nBo\t1,200", { decimal: "," })).toEqual([950, 1.2]);
  expect(scores("Ann\t950\nBo\t1,200", { decimal: "." })).toEqual([950, 1200]);
  expect(() => scores("1,9\n2,4")).toThrow(/Line 1, .* delimiter/);
  expect(scores("1,9\n2,4", { delimiter: "none" })).toEqual([1.9, 2.4]);
  expect(scores("1,9\n2,4", { delimiter: "," })).toEqual([9, 4]);
});

test("what is not a list is refused, with what to do instead", () => {
  for (const [input, options, message] of [
    [
      Buffer.from("PK\x03\x04rest"),
      {},
      "a workbook or a zip archive, not a list in plain text. Save the sheet as CSV",
    ],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), {}, "an older Excel"],
    [Uint8Array.from({ length: 999 }, (_, at) => at * 37), {}, "This is not a text file"],
    [new Uint8Array(20_000_001), {}, "up to 20 MB"],
    ["", {}, "There are no players here"],
    ["Ann\nBo", {}, "No column of this list holds scores"],
    [42, {}, "the list must be a string or bytes; got 42"],
    ["Ann,1", { score: "elo" }, "score must be one of “Column 1”, “Column 2”"],
    ["Ann,1", { name: -1 }, "name must be a whole number"],
    ["Ann,1", { scores: 1 }, 'got "scores"'],
    [Buffer.from("Ann,1"), { encoding: "morse" }, "encoding must be"],
  ]) {
    expect(() => readPlayers(input, options), message).toThrow(message);
  }
});
