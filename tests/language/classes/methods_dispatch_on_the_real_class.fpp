Dear Celestia: Pony.

I learned sound.
    Then you get "neigh".
That's all about sound.

I secretly learned secret.
    Then you get 1.
That's all about secret.

I learned speaking.
    I said sound secret.
That's all about speaking.

Your faithful student, A.

Dear Pony: Yak.

I learned sound.
    Then you get "smash".
That's all about sound.

I learned secret.
    Then you get 2.
That's all about secret.

Your faithful student, B.

Dear Yak: Calf.

Your faithful student, C.

Dear Celestia: Case.

Today I learned it.
    Did you know that all has many Ponies a brand new Pony, a brand new Calf?
    For every Pony p in all:
        p would speaking.
    That's what I did.
    I said all.
That's all about it.

Your faithful student, D.
