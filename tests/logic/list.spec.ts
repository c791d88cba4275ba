import { expect, test } from "@playwright/test";
import { readList } from "../../www/lists/read.js";

const PLAYERS = { names: ["Ann Lee", "Bo", "Çleo"], values: [1200.5, -3, 0.25] };

function read(text) {
  const { names, values } = readList(text);
  return { names, values: [...values] };
}

const FORMS = {
  plain: "Ann Lee,1200.5\nBo,-3\nÇleo,0.25",
  "a header, a byte-order mark and Windows line ends":
    "\uFEFFName,Score\r\nAnn Lee,1200.5\r\nBo,-3\r\nÇleo,0.25\r\n",
  "old Mac line ends": "Ann Lee,1200.5\rBo,-3\rÇleo,.25\r",
  "tabs from a spreadsheet": "Ann Lee\t1,200.50\t\nBo\t−3\t\nÇleo\t0.25\t\n",
  "semicolons and decimal commas": "Ann Lee;1.200,5\nBo;-3\nÇleo;0,25",
  "a sep line": "sep=;\nAnn Lee;1\u00a0200,5\nBo;-3\nÇleo;0,25",
  "quotes, spaces and empty rows": '\n "Ann Lee" , 1200.5\n,\n\n"Bo","-3"\n  Çleo,+2.5e-1 \n',
  "a title": "Club ladder\n\nplayer,points 2026\nAnn Lee,1200.5\nBo,-3\nÇleo,0.25",
  "more columns, one of them empty":
    "rank,,name,club,score\n1,,Ann Lee,A,1200.5\n3,,Bo,,-3\n2,,Çleo,B,0.25",
  "a total": "Ann Lee,1200.5\nBo,(3)\nÇleo,０．２５\nTotal,1197.75",
  "a code fence": "```csv\nAnn Lee,1200.5\nBo,-3\nÇleo,0.25\n```",
  "the score first": "1200.5,Ann Lee\n-3,Bo\n0.25,Çleo",
};

for (const [form, text] of Object.entries(FORMS)) {
  test(`reads ${form}`, () => expect(read(text)).toEqual(PLAYERS));
}

test("a name may hold a comma", () => {
  expect(read('"Lee, Ann",1\nBo,2').names).toEqual(["Lee, Ann", "Bo"]);
  expect(read("Lee, Ann\t1\nKim, Bo\t2").names).toEqual(["Lee, Ann", "Kim, Bo"]);
});

test("says what it assumed", () => {
  const { values, notes, ranking } = readList("name,Rank\nAnn,1\nBo,2\nCleo,2\nAverage,1.7");
  expect([...values]).toEqual([-1, -2, -2]);
  expect(notes).toEqual([
    "Line 1 was read as a header, with scores in “Rank”.",
    "Line 5, “Average”, was left out.",
    "Of equal scores, the later line wins.",
  ]);
  expect(ranking).toBe(
    "Ranked by “Rank”, where lower is better. The best is Ann (1), and the worst is Bo (2).",
  );
});

const REFUSALS = [
  ["", "There are no players here"],
  ["name,score\n", "There are no players here"],
  ["Ann,1\n\nBo,\nCleo,3", "Line 3 has only “Bo”"],
  ["Ann\nBo,2", "Line 1 has only “Ann”"],
  ["Ann,n/a\nBo,2", "Line 1 has the score “n/a”, which is not a number"],
  ["Ann,1\nBo,0x10", "Line 2 has the score “0x10”"],
  ["Ann,1\nBo,1e999", "Line 2 has the score “1e999”"],
  ['"Ann\nLee",1\n,2', "Line 3 has no name"],
  ["name,age,wins\nAnn,20,3", "taken from “wins”, but could be in “age”"],
  ["id,name,grade\n7,Ann,merit", "The scores in “grade” cannot be read: it holds “merit”"],
  ["id,name\n7,Ann\n9,Bo", "“id” was not taken for the score, since it is an identifier"],
  ["name,club,score\nAnn,A,1\nBo,B,", "Line 3 has no score"],
  ["Ann,1,5\nBo,2", "Line 1 has 3 fields"],
  ['Ann,1\n"Bo,2\nCleo,3', "Line 2 has a quotation mark"],
  ["Ann;1,5\nBo;2,5\nCleo;3.5", "Line 3 has the score “3.5”, which is not written like the others"],
  ["Ann\t950\nBo\t1,200", "Line 2 has the score “1,200”, whose mark could be decimal"],
  [`Ann,1\n${"Bo,?\n".repeat(8)}`, "And 3 more lines cannot be read"],
  [`${"é".repeat(10_000_000)},1`, "up to 20 MB"],
];

test("a line that cannot be used is named, and never dropped or read as zero", () => {
  for (const [text, message] of REFUSALS)
    expect(() => readList(text), text.slice(0, 40)).toThrow(message);
});
