//! The checker accepts sound files and refuses damaged ones.

use mediocre::{Error, check_strategy};

/// The median of three, written out from the format's description.
const MEDIAN: &str = "mediocre strategy 1
rank 2 of 3 in 3 matches
position 0 rank 2 of 3
  known
  if 0>1 go to 1 with 0 1 2
  if 1>0 go to 1 with 1 0 2
position 1 rank 2 of 3
  known 0>1
  if 0>2 go to 2 with 1 2
  if 2>0 go to 3 with 0
position 2 rank 1 of 2
  known
  if 0>1 go to 3 with 0
  if 1>0 go to 3 with 1
position 3 rank 1 of 1
end
";

/// A file as format 1 wrote it. Every later release must read it.
const THIRD_OF_22: &str = include_str!("../../data/strategy-1.txt");

fn verdict(text: &str) -> (usize, usize, u64, usize) {
    let checked = check_strategy(text).unwrap();
    (checked.n, checked.rank, checked.comparisons, checked.positions)
}

#[test]
fn sound_files_pass() {
    assert_eq!(verdict(MEDIAN), (3, 2, 3, 4));
    assert_eq!(verdict(THIRD_OF_22), (22, 3, 28, 48));
}

#[test]
fn it_reports_the_longest_branch_and_not_the_claim() {
    assert_eq!(verdict(&MEDIAN.replace("in 3 matches", "in 9 matches")), (3, 2, 3, 4));
}

#[test]
fn a_file_survives_a_text_editor() {
    let saved = format!("\u{feff}{}", MEDIAN.replace("  ", "\t").replace('\n', " \r\n\r\n"));
    assert_eq!(verdict(&saved), (3, 2, 3, 4));
    assert_eq!(verdict(MEDIAN.trim_end()), (3, 2, 3, 4));
}

#[test]
fn each_kind_of_damage_is_named_with_its_line() {
    for (from, to, message) in [
        ("strategy 1", "strategy 2", "line 1: this checker reads format 1, not 2"),
        ("mediocre", "{", "line 1: expected \"mediocre strategy N\""),
        ("in 3 matches", "in 2 matches", "line 2: it claims 2 matches, but a branch takes 3"),
        ("in 3 matches", "in three matches", "line 2: expected \"rank N of N in N matches\""),
        (
            "2 of 3 in",
            "2 of 4 in",
            "line 3: the first position must have the claim's rank and players, and nothing known",
        ),
        (
            "3\n  known\n",
            "3\n  known 0>2\n",
            "line 3: the first position must have the claim's rank and players, and nothing known",
        ),
        ("0 rank 2 of 3", "0 rank 2 of 999", "line 3: it needs 1 ≤ rank ≤ players ≤ 255"),
        ("0 rank 2 of 3", "0 rank 0 of 3", "line 3: it needs 1 ≤ rank ≤ players ≤ 255"),
        (
            "with 1 0 2",
            "with 0 1 2",
            "line 6: position 1 assumes 0>1, which does not follow from this",
        ),
        ("with 1 0 2", "with 1 0 0", "line 6: player 0 is kept twice"),
        ("with 1 0 2", "with 1 0 3", "line 6: expected a player from 0 to 2"),
        ("with 1 0 2", "with 1 0", "line 6: player 2 is left out, but could be the answer"),
        (
            "known 0>1",
            "known 0>1 0>2",
            "line 5: position 1 assumes 0>2, which does not follow from this",
        ),
        ("known 0>1", "known", "line 9: player 0 is left out, but could be the answer"),
        ("known 0>1", "known 0-1", "line 8: expected a result, such as 0>1"),
        ("if 2>0", "if 2>1", "line 10: it must give the other result of the same match"),
        ("  if 2>0 go to 3 with 0\n", "", "line 10: expected \"if\""),
        (
            "2>0 go to 3 with 0",
            "2>0 go to 3 with 1",
            "line 10: player 0 is left out, but could be the answer",
        ),
        ("2>0 go to 3", "2>0 go to 1", "line 10: it must go to a later position"),
        ("2>0 go to 3", "2>0 go to 4", "line 10: it must go to a later position"),
        ("2 rank 1 of 2", "2 rank 2 of 2", "line 9: the next position must seek rank 1 of 2"),
        ("position 2", "position 3", "line 11: position 2 should come next"),
        (
            "0>1 go to 3 with 0\n  if 1>0",
            "0>0 go to 3 with 0\n  if 0>0",
            "line 13: 0>0 contradicts what is known",
        ),
        ("end", "position 4 rank 1 of 1\nend", "line 16: no result leads here"),
        ("end\n", "", "line 16: the file stops short; expected \"position N rank N of N\""),
        ("end\n", "end\nend\n", "line 17: nothing may follow the end"),
    ] {
        assert_eq!(MEDIAN.matches(from).count(), 1, "{from}");
        assert_eq!(check_strategy(&MEDIAN.replace(from, to)).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_refused() {
    for length in 0..THIRD_OF_22.trim_end().len() {
        assert!(matches!(check_strategy(&THIRD_OF_22[..length]), Err(Error::Strategy { .. })));
    }
}

/// Changing a `known` pair can leave a sound strategy, since a position may forget what it does not need.
#[test]
fn a_change_to_any_other_number_is_refused() {
    let lines: Vec<&str> = THIRD_OF_22.lines().collect();
    let mut changes = 0;
    for (row, line) in lines.iter().enumerate().filter(|(_, line)| !line.contains("known")) {
        let words: Vec<&str> = line.split_whitespace().collect();
        for (column, word) in words.iter().enumerate() {
            let Ok(number) = word.parse::<usize>() else { continue };
            let other = number.checked_sub(1).unwrap_or(1).to_string();
            let line = [&words[..column], &[&other], &words[column + 1..]].concat().join(" ");
            let text = [&lines[..row], &[&line], &lines[row + 1..]].concat().join("\n");
            assert!(check_strategy(&text).is_err(), "line {}: {line}", row + 1);
            changes += 1;
        }
    }
    assert!(changes > 1000);
}
