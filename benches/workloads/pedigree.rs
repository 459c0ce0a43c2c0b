struct Pony {
    mother: Option<Box<Pony>>,
    father: Option<Box<Pony>>,
    ribbons: usize,
}

fn lineage(age: usize) -> Box<Pony> {
    let parent = || (age > 0).then(|| lineage(age - 1));
    Box::new(Pony { mother: parent(), father: parent(), ribbons: age })
}

fn honours(pony: &Pony) -> usize {
    match (&pony.mother, &pony.father) {
        (Some(mother), Some(father)) => pony.ribbons + honours(mother) + honours(father),
        _ => pony.ribbons,
    }
}

fn workload(families: usize) {
    println!("{}", (1..=families).map(|family| honours(&lineage(family % 5 + 8))).sum::<usize>());
}
