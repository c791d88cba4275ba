//! Quick ways to put players in random order, and back in order of position.

use crate::base::Random;
use crate::play::Player;

const LANES: usize = 16;

/// The first `size` players, from a random start and in strides of a random length. Any two players
/// are then about as independent as in a shuffle, and it takes a fraction of the time.
pub(super) fn scattered(random: &mut Random, size: usize) -> Vec<Player> {
    // A stride that shares no factor with the size reaches everyone.
    let stride = loop {
        let stride = random.roughly_below(size) | usize::from(size.is_multiple_of(2));
        if greatest_common_divisor(size as u32, stride as u32) == 1 {
            break stride as Player;
        }
    };
    let advance = |player: Player, by: Player| {
        let beyond = (player + by) as i32 - size as i32;
        (if beyond < 0 { beyond + size as i32 } else { beyond }) as Player
    };
    // Sixteen players at a time go sixteen strides on, which vectorises.
    let mut player = random.roughly_below(size) as Player;
    let mut lanes = [0; LANES];
    for lane in &mut lanes {
        *lane = player;
        player = advance(player, stride);
    }
    let leap = (LANES as Player * stride) % size as Player;
    let mut players = Vec::with_capacity(size + LANES);
    while players.len() < size {
        players.extend_from_slice(&lanes);
        lanes.iter_mut().for_each(|lane| *lane = advance(*lane, leap));
    }
    players.truncate(size);
    players
}

fn greatest_common_divisor(mut a: u32, mut b: u32) -> u32 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// Sorts a batch of the first `size` players by position. A batch too sparse to gain is left alone.
pub(super) fn sort(batch: &mut [Player], size: usize) {
    if batch.len() < size / 32 {
        return;
    }
    let mut words = vec![0_u64; size.div_ceil(64)];
    for &player in &*batch {
        words[player as usize / 64] |= 1 << (player % 64);
    }
    let mut next = 0;
    for (index, mut word) in words.into_iter().enumerate() {
        while word != 0 {
            batch[next] = 64 * index as Player + word.trailing_zeros();
            next += 1;
            word &= word - 1;
        }
    }
}
