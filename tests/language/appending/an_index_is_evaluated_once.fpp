Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the notes has the words "do", "re"?
    the notes at the length of the notes plus 1 is now the notes 2 plus "-mi".
    the notes at the length of the notes 1 is now the notes 1 plus "h".
    I said the notes.
That's all about this case.

Your faithful student, Spike.
