//! Sorts pages of no known form into heaps that look alike, so that a person can deal with a heap at once.

use crate::align::{self, PAGE_PX_PER_MM, Reference};
use crate::message::Message;
use crate::raster::resize::Pyramid;

/// Every page is taken to be this long. Scans of one page then fit each other, whatever its true size.
const LONG_SIDE_MM: f32 = 297.0;
/// Two people's copies of a page share more of their ink than this, and two pages of one form less.
const ALIKE: f32 = 0.6;
/// Each takes some megabytes, and some time for every later page.
const MOST_OPEN_HEAPS: usize = 24;

struct Heap {
    number: usize,
    first_page: Reference,
    pages: usize,
}

#[derive(Default)]
pub struct Sorter {
    open: Vec<Heap>,
    made: usize,
}

impl Sorter {
    /// The number of the heap that a page goes on.
    pub fn add(&mut self, scan: &Pyramid, pixel_aspect: f32) -> usize {
        let [width, height] = [scan.full().width() as f32, scan.full().height() as f32 * pixel_aspect];
        let scale = LONG_SIDE_MM * PAGE_PX_PER_MM / width.max(height);
        let page = Pyramid::new(scan.scaled(scale, scale * pixel_aspect).0);
        let first_pages: Vec<&Reference> = self.open.iter().map(|heap| &heap.first_page).collect();
        if let Some(fit) = align::closest(&page, &first_pages).filter(|fit| fit.proof.score() > ALIKE) {
            let heap = &mut self.open[fit.reference];
            heap.pages += 1;
            return heap.number;
        }
        if self.open.len() == MOST_OPEN_HEAPS {
            let smallest = (0..self.open.len()).min_by_key(|&at| self.open[at].pages).unwrap_or(0);
            self.open.remove(smallest);
        }
        self.made += 1;
        let size_mm = [page.full().width(), page.full().height()].map(|side| side as f32 / PAGE_PX_PER_MM);
        let first_page = Reference::new(Message::in_english(self.made), page.full().clone(), size_mm, &[]);
        self.open.push(Heap { number: self.made, first_page, pages: 1 });
        self.made
    }
}

/// Indices into `numbers`, the largest heap first. A page that is on none lies alone.
pub fn heaps(numbers: &[Option<usize>]) -> Vec<Vec<usize>> {
    let mut heaps: Vec<Vec<usize>> = Vec::new();
    for (index, number) in numbers.iter().enumerate() {
        match heaps.iter_mut().find(|heap| number.is_some() && numbers[heap[0]] == *number) {
            Some(heap) => heap.push(index),
            None => heaps.push(vec![index]),
        }
    }
    heaps.sort_by_key(|heap| std::cmp::Reverse(heap.len()));
    heaps
}
