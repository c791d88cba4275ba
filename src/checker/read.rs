//! Reads a strategy file, and makes sure that every player it names exists.

use crate::base::Error;

const FORMAT_VERSION: usize = 1;

/// This bounds the time and memory that one position can take.
const MOST_PLAYERS: usize = 255;

pub(super) struct File {
    pub claim: Claim,
    /// There is at least one.
    pub positions: Vec<Position>,
}

pub(super) struct Claim {
    pub line: usize,
    pub rank: usize,
    pub players: usize,
    pub matches: usize,
}

pub(super) struct Position {
    pub line: usize,
    pub rank: usize,
    pub players: usize,
    /// Each is a winner and a loser.
    pub known: Vec<(usize, usize)>,
    /// The two results of one match. With only one player left there are none.
    pub branches: Vec<Branch>,
}

pub(super) struct Branch {
    pub line: usize,
    pub result: (usize, usize),
    pub next: usize,
    /// For each player of the next position, that player's number here.
    pub kept: Vec<usize>,
}

pub(super) fn fault(line: usize, reason: impl Into<String>) -> Error {
    Error::Strategy { line, reason: reason.into() }
}

pub(super) fn file(text: &str) -> Result<File, Error> {
    let mut reader = Reader { rest: text.trim_start_matches('\u{feff}'), line: 0, words: vec![] };
    let [version] = reader.whole_line("mediocre strategy N")?;
    if version != FORMAT_VERSION {
        return reader.refuse(format!("this checker reads format {FORMAT_VERSION}, not {version}"));
    }
    let [rank, players, matches] = reader.whole_line("rank N of N in N matches")?;
    let claim = Claim { line: reader.line, rank, players, matches };
    let mut positions = vec![reader.position(0)?];
    while !reader.rest.trim_ascii_start().starts_with("end") {
        positions.push(reader.position(positions.len())?);
    }
    reader.whole_line::<0>("end")?;
    if reader.advance() {
        return reader.refuse("nothing may follow the end");
    }
    Ok(File { claim, positions })
}

struct Reader<'a> {
    /// The lines after this one.
    rest: &'a str,
    line: usize,
    /// What is left of this line, last word first.
    words: Vec<&'a str>,
}

impl Reader<'_> {
    fn position(&mut self, index: usize) -> Result<Position, Error> {
        let [number, rank, players] = self.whole_line("position N rank N of N")?;
        if number != index {
            return self.refuse(format!("position {index} should come next"));
        }
        if !(1..=players).contains(&rank) || players > MOST_PLAYERS {
            return self.refuse(format!("it needs 1 ≤ rank ≤ players ≤ {MOST_PLAYERS}"));
        }
        let line = self.line;
        let mut position = Position { line, rank, players, known: vec![], branches: vec![] };
        if players == 1 {
            return Ok(position);
        }
        self.start_line::<0>("known")?;
        while let Some(word) = self.words.pop() {
            position.known.push(self.result(word, players)?);
        }
        let (first, second) = (self.branch(players)?, self.branch(players)?);
        if second.result != (first.result.1, first.result.0) {
            return self.refuse("it must give the other result of the same match");
        }
        position.branches = vec![first, second];
        Ok(position)
    }

    fn branch(&mut self, players: usize) -> Result<Branch, Error> {
        self.start_line::<0>("if")?;
        let word = self.words.pop().unwrap_or_default();
        let result = self.result(word, players)?;
        let [next] = self.expect("go to N with")?;
        let mut kept = Vec::new();
        while let Some(word) = self.words.pop() {
            kept.push(self.player(word, players)?);
        }
        Ok(Branch { line: self.line, result, next, kept })
    }

    fn result(&self, word: &str, players: usize) -> Result<(usize, usize), Error> {
        match word.split_once('>') {
            Some((winner, loser)) => {
                Ok((self.player(winner, players)?, self.player(loser, players)?))
            }
            None => self.refuse("expected a result, such as 0>1"),
        }
    }

    fn player(&self, word: &str, players: usize) -> Result<usize, Error> {
        match word.parse() {
            Ok(player) if player < players => Ok(player),
            _ => self.refuse(format!("expected a player from 0 to {}", players - 1)),
        }
    }

    fn whole_line<const COUNT: usize>(&mut self, form: &str) -> Result<[usize; COUNT], Error> {
        let numbers = self.start_line(form)?;
        if self.words.is_empty() { Ok(numbers) } else { self.refuse(expected(form)) }
    }

    fn start_line<const COUNT: usize>(&mut self, form: &str) -> Result<[usize; COUNT], Error> {
        if !self.advance() {
            return Err(fault(self.line + 1, format!("the file stops short; {}", expected(form))));
        }
        self.expect(form)
    }

    /// Takes the words of `form`, in which each N stands for a number, and gives the numbers.
    fn expect<const COUNT: usize>(&mut self, form: &str) -> Result<[usize; COUNT], Error> {
        let mut numbers = Vec::new();
        for wanted in form.split_ascii_whitespace() {
            let word = self.words.pop().unwrap_or_default();
            match word.parse() {
                Ok(number) if wanted == "N" => numbers.push(number),
                _ if wanted != "N" && word == wanted => {}
                _ => return self.refuse(expected(form)),
            }
        }
        Ok(std::array::from_fn(|at| numbers[at]))
    }

    /// Goes on to the next line that is not blank, if there is one.
    fn advance(&mut self) -> bool {
        self.words.clear();
        while self.words.is_empty() && !self.rest.is_empty() {
            let (line, rest) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
            self.words.extend(line.split_ascii_whitespace().rev());
            self.rest = rest;
            self.line += 1;
        }
        !self.words.is_empty()
    }

    fn refuse<T>(&self, reason: impl Into<String>) -> Result<T, Error> {
        Err(fault(self.line, reason))
    }
}

fn expected(form: &str) -> String {
    format!("expected \"{form}\"")
}
