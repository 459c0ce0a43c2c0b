Spell:
I learned the strength with a number using the number mana.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Spell: Charm.
I know that the glow is 0.
I learned Charm using the number amount. the glow becomes amount. That's all about Charm.
I learned the strength with a number using the number mana.
    Then you get [the glow plus mana] modulo 1009.
That's all about the strength.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Spell: Blend.
I know that the base is a Spell.
I know that the topping is a Spell.
I learned Blend using the Spell first and the Spell second.
    the base becomes first. the topping becomes second.
That's all about Blend.
I learned the strength with a number using the number mana.
    Then you get [[the base remembered the strength using mana] times 3 plus [the topping remembered the strength using mana]] modulo 10007.
That's all about the strength.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Spell: Duel.
I know that the attack is a Spell.
I know that the defence is a Spell.
I learned Duel using the Spell first and the Spell second.
    the attack becomes first. the defence becomes second.
That's all about Duel.
I learned the strength with a number using the number mana.
    Did you know that the blow is the attack remembered the strength using mana?
    Did you know that the shield is the defence remembered the strength using mana?
    Then you get if the blow is more than the shield then the blow or else the shield.
That's all about the strength.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia and Spell: Echo.
I know that the original is a Spell.
I learned Echo using the Spell inner. the original becomes inner. That's all about Echo.
I learned the strength with a number using the number mana.
    Then you get 1 plus [the original remembered the strength using mana plus 7].
That's all about the strength.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia: Magic Lesson.

I know that the seed is 7.

I learned the invention with a Spell using the number depth.
    the seed becomes the seed times 48271 modulo 2147483647.
    If depth is 0, then you get a brand new Charm using the seed modulo 1000. That's what I would do.
    Did you know that the kind is the seed modulo 5?
    Did you know that the part is the invention using depth minus 1?
    If the kind is 0, then you get a brand new Echo using the part. That's what I would do.
    Did you know that the partner is the invention using depth minus 1?
    If the kind is 1, then you get a brand new Duel using the part and the partner. That's what I would do.
    Then you get a brand new Blend using the part and the partner.
That's all about the invention.

Today I learned about casting.
    I heard the lessons the next number.
    Did you know that the checksum is 0?
    For every lesson from 1 up to the lessons,
        Did you know that the homework is the invention using 8?
        For every effort from 1 up to 100,
            the checksum becomes [the checksum times 31 plus [the homework remembered the strength using effort]] modulo 1000000007.
        That's what I did.
    That's what I did.
    I said the checksum.
That's all about casting.

Your faithful student, Twilight Sparkle.
