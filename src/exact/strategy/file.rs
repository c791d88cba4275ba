//! Writes a strategy as text. `docs/theory/strategies.md` describes the format, and `src/checker` reads it.

use std::fmt;

use super::graph::{Node, Strategy};
use super::shape::Shape;

const FORMAT_VERSION: u32 = 1;

impl fmt::Display for Strategy {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Shape { players, above, .. } = self.nodes[0].shape;
        writeln!(out, "mediocre strategy {FORMAT_VERSION}")?;
        writeln!(out, "rank {} of {players} in {} matches", above + 1, self.matches)?;
        for (index, Node { shape, play }) in self.nodes.iter().enumerate() {
            writeln!(out, "position {index} rank {} of {}", shape.above + 1, shape.players)?;
            let Some(play) = play else { continue };
            write!(out, "  known")?;
            for [winner, loser] in &shape.edges {
                write!(out, " {winner}>{loser}")?;
            }
            for (side, link) in play.links.iter().enumerate() {
                let (winner, loser) = (play.seats[side], play.seats[1 - side]);
                write!(out, "\n  if {winner}>{loser} go to {} with", link.node)?;
                link.kept.iter().try_for_each(|seat| write!(out, " {seat}"))?;
            }
            writeln!(out)?;
        }
        writeln!(out, "end")
    }
}
