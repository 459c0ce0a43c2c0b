Dear Princess Celestia: Pet.
I know that the name is "Tank".
I learned the noise with a word. Then you get "...". That's all about the noise.
Your faithful student, Twilight Sparkle.

Dear Pet: Cat.
I know that the lives is 9.
I learned the noise with a word. Then you get "mew " the lives. That's all about the noise.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia: Cottage.
Today I learned listening.
    Did you know that the pets has many Pets a brand new Pet, a brand new Cat?
    For every pet in the pets, I said pet remembered the name ": " pet remembered the noise. That's what I did.
That's all about listening.
Your faithful student, Twilight Sparkle.
