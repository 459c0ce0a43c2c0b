(Plays a round-robin tournament of the prisoner's dilemma, with occasional misunderstandings.)
Strategy:
I learned the title with a word.
I learned the choice with an argument.
I learned starting over.
I learned noticing using the argument kindness.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Strategy: Copycat.
I secretly know that the memory is yes.
I learned the title with a word. Then you get "Copycat". That's all about the title.
I learned the choice with an argument. Then you get the memory. That's all about the choice.
I learned starting over. the memory becomes yes. That's all about starting over.
I learned noticing using the argument kindness. the memory becomes kindness. That's all about noticing.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Strategy: Grudger.
I secretly know that the patience is 0.
I secretly know that the slights is 0.
I learned Grudger using the number limit. the patience becomes limit. That's all about Grudger.
I learned the title with a word. Then you get "Grudger " the patience. That's all about the title.
I learned the choice with an argument. Then you get the slights is less than the patience. That's all about the choice.
I learned starting over. the slights becomes 0. That's all about starting over.
I learned noticing using the argument kindness.
    If not kindness, the slights got one more. That's what I would do.
That's all about noticing.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Strategy: Switcher.
I secretly know that the habit is yes.
I learned the title with a word. Then you get "Switcher". That's all about the title.
I learned the choice with an argument. Then you get the habit. That's all about the choice.
I learned starting over. the habit becomes yes. That's all about starting over.
I learned noticing using the argument kindness.
    If not kindness, the habit becomes not the habit. That's what I would do.
That's all about noticing.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Strategy: Accountant.
I secretly know that the balance is 0.
I learned the title with a word. Then you get "Accountant". That's all about the title.
I learned the choice with an argument. Then you get the balance is no less than 0. That's all about the choice.
I learned starting over. the balance becomes 0. That's all about starting over.
I learned noticing using the argument kindness.
    If kindness, add 1 to the balance. Otherwise, subtract 2 from the balance. That's what I would do.
That's all about noticing.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia: Dilemma.
I know that the seed is 7.

I learned the move with an argument using the Strategy player.
    the seed becomes the seed times 16807 modulo 2147483647.
    Did you know that the intent is player remembered the choice?
    If the seed modulo 50 is 0, then you get not the intent. That's what I would do.
    Then you get the intent.
That's all about the move.

I learned the payoff with a number using the argument mine and the argument theirs.
    If mine, then you get if theirs then 3 or else 0. That's what I would do.
    Then you get if theirs then 5 or else 1.
That's all about the payoff.

Today I learned about trust.
    I heard the seasons the next number.
    Did you know that the players has many Strategys?
    add a brand new Copycat to the players.
    add [a brand new Grudger using 1] to the players.
    add [a brand new Grudger using 8] to the players.
    add a brand new Switcher to the players.
    add a brand new Accountant to the players.
    Did you know that the scores has the numbers 0, 0, 0, 0 and 0?
    For every season from 1 up to the seasons,
        For every i from 1 up to the length of the players,
            For every j from i plus 1 up to the length of the players,
                Did you know that host is the players at i?
                Did you know that visitor is the players at j?
                host would starting over.
                visitor would starting over.
                For every round from 1 up to 200,
                    Did you know that offer is the move using host?
                    Did you know that reply is the move using visitor?
                    add [the payoff using offer and reply] to the scores i.
                    add [the payoff using reply and offer] to the scores j.
                    host would noticing using reply.
                    visitor would noticing using offer.
                That's what I did.
            That's what I did.
        That's what I did.
    That's what I did.
    For every i from 1 up to the length of the players,
        I said [the players at i] remembered the title ": " [the scores at i].
    That's what I did.
That's all about trust.
Your faithful student, Twilight Sparkle.
