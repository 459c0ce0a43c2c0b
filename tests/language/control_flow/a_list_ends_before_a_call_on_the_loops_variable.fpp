Dear Princess Celestia: Case.

I learned waving. I said "hi". That's all about waving.

Today I learned a lesson.
    For every pony in a brand new Case and this report,
        pony would waving.
    That's what I did.
That's all about a lesson.

Your faithful student, Spike.
