Dear Princess Celestia: Hive.
I know that the bees is 3.
Your faithful student, Spike.

Dear Princess Celestia: Case.

Today I learned it.
    Did you know that the hives has many Hives?
    the hives 2 is a brand new Hive.
    For every place from 2 down to 1,
        Did you know that the hive is the hives place?
        the hive remembered the bees becomes [the hive remembered the bees times the hive remembered the bees plus place] modulo 998244353.
    That's what I did.
That's all about it.

Your faithful student, Spike.
