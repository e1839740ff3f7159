//! Tells a scanner's junk at the end of a JPEG from picture that was never decoded.
//!
//! Damage can make a decoder count blocks too fast and finish early. It then mostly stops where
//! there is no padding, and what it leaves is whole blocks up to the last byte's padding. Junk is not so.

/// Coefficients in a block, and the bits in the longest code.
const COEFFICIENTS: u8 = 64;
const LONGEST_CODE: usize = 16;
const END_OF_BLOCK: u8 = 0x00;

/// A Huffman table as a JPEG stores it: how many codes have each length, and their symbols in order.
#[derive(Clone, Copy)]
struct Table<'a> {
    counts: &'a [u8; LONGEST_CODE],
    symbols: &'a [u8],
}

/// The bodies of a sequential JPEG's segments, if it has one scan and no restart markers.
pub struct Picture<'a> {
    pub size: [u16; 2],
    /// Three bytes for each colour, as in the frame's header.
    pub colours: &'a [u8],
    pub tables: Vec<&'a [u8]>,
    pub scan: &'a [u8],
    pub coded: &'a [u8],
}

impl<'a> Picture<'a> {
    /// Whether more blocks follow those that its size calls for.
    pub fn goes_on(&self) -> bool {
        let Some((unit, count)) = self.unit().zip(self.unit_count()) else { return false };
        let mut bits = Bits::of(self.coded);
        if !(0..count).all(|_| bits.skip_unit(&unit)) || bits.is_padding() {
            return false;
        }
        while bits.skip_unit(&unit) {
            if bits.is_padding() && bits.at.div_ceil(8) == bits.bytes.len() {
                return true;
            }
        }
        false
    }

    fn unit_count(&self) -> Option<usize> {
        let samplings = || self.colours.as_chunks().0.iter().map(|&[_, sampling, _]| usize::from(sampling));
        let (across, down) = match self.scan.first()? {
            1 => (1, 1),
            _ => (samplings().map(|both| both >> 4).max()?, samplings().map(|both| both & 15).max()?),
        };
        let [width, height] = self.size.map(usize::from);
        Some(width.div_ceil(8 * across.max(1)) * height.div_ceil(8 * down.max(1)))
    }

    /// The tables for the level and the detail of each block, in the group that repeats.
    fn unit(&self) -> Option<Vec<[Table<'a>; 2]>> {
        let (&count, list) = self.scan.split_first()?;
        let mut unit = Vec::new();
        for &[colour, numbers] in list.as_chunks().0.iter().take(count.into()) {
            let [_, sampling, _] = *self.colours.as_chunks().0.iter().find(|entry| entry[0] == colour)?;
            let blocks = if count == 1 { 1 } else { (sampling >> 4) * (sampling & 15) };
            let tables = [self.table(numbers >> 4)?, self.table(0x10 | (numbers & 15))?];
            unit.extend(std::iter::repeat_n(tables, blocks.into()));
        }
        (!unit.is_empty()).then_some(unit)
    }

    fn table(&self, wanted: u8) -> Option<Table<'a>> {
        let mut found = None;
        for mut body in self.tables.iter().copied() {
            while let Some((&name, rest)) = body.split_first() {
                let (counts, rest) = rest.split_first_chunk()?;
                let (symbols, rest) = rest.split_at_checked(counts.iter().copied().map(usize::from).sum())?;
                found = (name == wanted).then_some(Table { counts, symbols }).or(found);
                body = rest;
            }
        }
        found
    }
}

struct Bits {
    bytes: Vec<u8>,
    at: usize,
}

impl Bits {
    fn of(coded: &[u8]) -> Self {
        // A byte of all ones is followed by a zero, so that it is not taken for a marker.
        let is_data = |&at: &usize| at == 0 || coded[at - 1] != 0xff;
        Self { bytes: (0..coded.len()).filter(is_data).map(|at| coded[at]).collect(), at: 0 }
    }

    fn bit(&self, at: usize) -> Option<usize> {
        self.bytes.get(at / 8).map(|byte| usize::from(byte >> (7 - at % 8)) & 1)
    }

    /// Whether the rest of this byte is ones, with which a picture's last is filled.
    fn is_padding(&self) -> bool {
        (self.at..self.at.next_multiple_of(8)).all(|at| self.bit(at) == Some(1))
    }

    fn skip_unit(&mut self, unit: &[[Table; 2]]) -> bool {
        unit.iter().all(|&tables| self.skip_block(tables).is_some())
    }

    /// Passes a code and the number that follows it.
    fn skip_value(&mut self, table: Table) -> Option<u8> {
        // Codes of one length are consecutive, so only the distance from the first of them matters.
        let (mut rank, mut shorter) = (0, 0);
        for count in table.counts.map(usize::from) {
            rank = 2 * rank + self.bit(self.at)?;
            self.at += 1;
            if rank < count {
                let symbol = *table.symbols.get(shorter + rank)?;
                self.at += usize::from(symbol & 15);
                return Some(symbol);
            }
            (rank, shorter) = (rank - count, shorter + count);
        }
        None
    }

    fn skip_block(&mut self, [level, detail]: [Table; 2]) -> Option<()> {
        self.skip_value(level)?;
        let mut next = 1;
        while next < COEFFICIENTS {
            match self.skip_value(detail)? {
                END_OF_BLOCK => break,
                symbol => next += (symbol >> 4) + 1,
            }
        }
        Some(())
    }
}
