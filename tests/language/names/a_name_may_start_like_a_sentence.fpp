Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that When pigs fly is 1?
    When pigs fly got one more.
        Did you know that that's what she wrote is yes?
        If that's what she wrote then:
            I said When pigs fly.
        That's what I would do.
That's all about this case.

Your faithful student, Spike.
