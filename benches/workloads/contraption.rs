fn workload(size: usize) {
    let plan = std::hint::black_box("[>++++++++++[>++++++++++[>+++>+<<-]<-]<-]").as_bytes();
    let (mut partners, mut openings) = (vec![0; plan.len()], Vec::new());
    for (i, &sign) in plan.iter().enumerate() {
        if sign == b'[' {
            openings.push(i);
        } else if sign == b']' {
            let opening = openings.pop().unwrap();
            (partners[i], partners[opening]) = (opening, i);
        }
    }
    let mut tape = vec![size as i64, 0, 0, 0, 0];
    let (mut head, mut line, mut moves) = (0, 0, 0_u64);
    while line < plan.len() {
        match plan[line] {
            b'>' => head += 1,
            b'<' => head -= 1,
            b'+' => tape[head] += 1,
            b'-' => tape[head] -= 1,
            b'[' if tape[head] == 0 => line = partners[line],
            b']' if tape[head] != 0 => line = partners[line],
            _ => {}
        }
        line += 1;
        moves += 1;
    }
    println!("{moves} {}", tape[3]);
}
