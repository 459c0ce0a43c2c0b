Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 2?
    I said `${n} and
${`in ${n times 2}`}, \${n} \` "${'x'}"!`. I said ``.
That's all about this case.

Your faithful student, Spike.
