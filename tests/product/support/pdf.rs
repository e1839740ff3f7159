//! PDF files written by hand.

pub struct Pdf(pub Vec<u8>);

pub fn stream(dictionary: &str, bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let bytes = bytes.as_ref();
    [format!("<<{dictionary}/Length {}>>\nstream\n", bytes.len()).as_bytes(), bytes, b"\nendstream"].concat()
}

impl Pdf {
    /// One A4 page with these entries. The objects are numbered from 4.
    pub fn of_page(entries: &str, objects: &[Vec<u8>]) -> Self {
        let own = [
            b"<</Type/Catalog/Pages 2 0 R>>".to_vec(),
            b"<</Type/Pages/Count 1/Kids[3 0 R]>>".to_vec(),
            format!("<</Type/Page/Parent 2 0 R/MediaBox[0 0 595.28 841.89]{entries}>>").into(),
        ];
        let mut pdf = Self(b"%PDF-1.4\n".to_vec());
        pdf.update(1, &[&own, objects].concat(), "");
        pdf
    }

    /// Returns where its table starts.
    pub fn update(&mut self, first: usize, objects: &[Vec<u8>], trailer: &str) -> usize {
        let mut table = format!("xref\n{first} {}\n", objects.len());
        for (number, object) in (first..).zip(objects) {
            table += &format!("{:010} 00000 n \n", self.0.len());
            self.0.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
        }
        let start = self.0.len();
        self.0.extend(format!("{table}trailer\n<</Size 99/Root 1 0 R{trailer}>>\nstartxref\n{start}\n%%EOF\n").bytes());
        start
    }
}
