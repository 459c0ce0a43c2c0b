trait Strategy {
    fn title(&self) -> String;
    fn choice(&self) -> bool;
    fn start_over(&mut self);
    fn notice(&mut self, kindness: bool);
}

struct Copycat {
    memory: bool,
}

impl Strategy for Copycat {
    fn title(&self) -> String {
        "Copycat".to_string()
    }
    fn choice(&self) -> bool {
        self.memory
    }
    fn start_over(&mut self) {
        self.memory = true;
    }
    fn notice(&mut self, kindness: bool) {
        self.memory = kindness;
    }
}

struct Grudger {
    patience: u32,
    slights: u32,
}

impl Grudger {
    fn new(patience: u32) -> Self {
        Self { patience, slights: 0 }
    }
}

impl Strategy for Grudger {
    fn title(&self) -> String {
        format!("Grudger {}", self.patience)
    }
    fn choice(&self) -> bool {
        self.slights < self.patience
    }
    fn start_over(&mut self) {
        self.slights = 0;
    }
    fn notice(&mut self, kindness: bool) {
        if !kindness {
            self.slights += 1;
        }
    }
}

struct Switcher {
    habit: bool,
}

impl Strategy for Switcher {
    fn title(&self) -> String {
        "Switcher".to_string()
    }
    fn choice(&self) -> bool {
        self.habit
    }
    fn start_over(&mut self) {
        self.habit = true;
    }
    fn notice(&mut self, kindness: bool) {
        if !kindness {
            self.habit = !self.habit;
        }
    }
}

struct Accountant {
    balance: i32,
}

impl Strategy for Accountant {
    fn title(&self) -> String {
        "Accountant".to_string()
    }
    fn choice(&self) -> bool {
        self.balance >= 0
    }
    fn start_over(&mut self) {
        self.balance = 0;
    }
    fn notice(&mut self, kindness: bool) {
        if kindness {
            self.balance += 1;
        } else {
            self.balance -= 2;
        }
    }
}

struct Referee {
    seed: u64,
}

impl Referee {
    fn move_of(&mut self, player: &dyn Strategy) -> bool {
        self.seed = self.seed * 16807 % 2_147_483_647;
        let intent = player.choice();
        match self.seed % 50 {
            0 => !intent,
            _ => intent,
        }
    }
}

fn payoff(mine: bool, theirs: bool) -> u64 {
    match (mine, theirs) {
        (true, true) => 3,
        (true, false) => 0,
        (false, true) => 5,
        (false, false) => 1,
    }
}

fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let seasons: u32 = line.trim().parse().unwrap();
    let mut referee = Referee { seed: 7 };
    let mut players: Vec<Box<dyn Strategy>> = vec![
        Box::new(Copycat { memory: true }),
        Box::new(Grudger::new(1)),
        Box::new(Grudger::new(8)),
        Box::new(Switcher { habit: true }),
        Box::new(Accountant { balance: 0 }),
    ];
    let mut scores = vec![0; players.len()];
    for _ in 0..seasons {
        for i in 0..players.len() {
            for j in i + 1..players.len() {
                let (before, after) = players.split_at_mut(j);
                let (host, visitor) = (before[i].as_mut(), after[0].as_mut());
                host.start_over();
                visitor.start_over();
                for _ in 0..200 {
                    let offer = referee.move_of(host);
                    let reply = referee.move_of(visitor);
                    scores[i] += payoff(offer, reply);
                    scores[j] += payoff(reply, offer);
                    host.notice(reply);
                    visitor.notice(offer);
                }
            }
        }
    }
    for (player, score) in players.iter().zip(&scores) {
        println!("{}: {score}", player.title());
    }
}
