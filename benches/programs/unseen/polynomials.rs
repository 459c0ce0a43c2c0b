const PRIME: usize = 10007;

struct Term {
    degree: usize,
    weight: usize,
    tail: Option<Box<Term>>,
}

#[derive(Default)]
struct Polynomial {
    head: Option<Box<Term>>,
}

impl Polynomial {
    fn terms(&self) -> impl Iterator<Item = &Term> {
        std::iter::successors(self.head.as_deref(), |term| term.tail.as_deref())
    }

    fn include(&mut self, degree: usize, weight: usize) {
        let mut link = &mut self.head;
        while link.as_ref().is_some_and(|term| term.degree > degree) {
            link = &mut link.as_mut().unwrap().tail;
        }
        match link {
            Some(term) if term.degree == degree => term.weight = (term.weight + weight) % PRIME,
            _ => {
                let tail = link.take();
                *link = Some(Box::new(Term { degree, weight, tail }));
            }
        }
    }

    fn expansion(&self, other: &Polynomial) -> Polynomial {
        let mut result = Polynomial::default();
        for mine in self.terms() {
            for theirs in other.terms() {
                result.include(mine.degree + theirs.degree, mine.weight * theirs.weight % PRIME);
            }
        }
        result
    }

    fn size(&self) -> usize {
        self.terms().count()
    }

    fn slope_at_one(&self) -> usize {
        self.terms().fold(0, |total, term| (total + term.degree * term.weight) % PRIME)
    }
}

struct Dice(u64);

impl Dice {
    fn below(&mut self, sides: usize) -> usize {
        self.0 = self.0 * 16807 % 2_147_483_647;
        self.0 as usize % sides
    }
}

fn factor(dice: &mut Dice) -> Polynomial {
    let mut result = Polynomial::default();
    for _ in 0..8 {
        let exponent = dice.below(40);
        result.include(exponent, 1 + dice.below(99));
    }
    result
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let exercises: usize = line.trim().parse().unwrap();
    let mut dice = Dice(31);
    let mut tally = 0;
    let mut checksum = 0;
    for _ in 0..exercises {
        let mut answer = factor(&mut dice);
        for _ in 0..3 {
            answer = answer.expansion(&factor(&mut dice));
        }
        tally += answer.size();
        checksum = (checksum * 31 + answer.slope_at_one()) % 1_000_003;
    }
    println!("Terms: {tally}");
    println!("Checksum: {checksum}");
}
