Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that his age is 10?
    Did you know that my age is one more than his age?
    I said his age " " my age.
That's all about a lesson.

Your faithful student, Spike.
