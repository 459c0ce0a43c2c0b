/// A hash table with linear probing. Ticket 0 marks a free slot.
struct GuestBook {
    tickets: Vec<u32>,
    visits: Vec<u32>,
    crowd: usize,
}

impl GuestBook {
    fn new() -> Self {
        Self {
            tickets: vec![0; 16],
            visits: vec![0; 16],
            crowd: 0,
        }
    }

    fn seat(&self, ticket: u32) -> usize {
        let mask = self.tickets.len() - 1;
        let hash = ticket.wrapping_mul(40503);
        let mut slot = (hash ^ (hash >> 15)) as usize & mask;
        while self.tickets[slot] != 0 && self.tickets[slot] != ticket {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn enlarge(&mut self) {
        let slots = 2 * self.tickets.len();
        let tickets = std::mem::replace(&mut self.tickets, vec![0; slots]);
        let visits = std::mem::replace(&mut self.visits, vec![0; slots]);
        for (ticket, count) in tickets.into_iter().zip(visits) {
            if ticket != 0 {
                let slot = self.seat(ticket);
                self.tickets[slot] = ticket;
                self.visits[slot] = count;
            }
        }
    }

    fn welcome(&mut self, ticket: u32) -> u32 {
        if self.crowd * 2 >= self.tickets.len() {
            self.enlarge();
        }
        let slot = self.seat(ticket);
        if self.tickets[slot] == 0 {
            self.tickets[slot] = ticket;
            self.crowd += 1;
        }
        self.visits[slot] += 1;
        self.visits[slot]
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let size: usize = line.trim().parse().unwrap();
    let mut seed: u64 = 3;
    let mut friends = 0;
    let mut hugs = 0;
    for _ in 0..size {
        let mut book = GuestBook::new();
        for _ in 0..50000 {
            seed = seed * 48271 % 2_147_483_647;
            hugs += u64::from(book.welcome((seed % 20000 * 37 + 1) as u32));
        }
        friends += book.crowd;
    }
    println!("{friends} {hugs}");
}
