Dear Princess Celestia: Pony.
I know that the mother is a Pony.
I know that the father is a Pony.
Did you know that the ribbons is 0?

I learned the honours with a number.
    If the mother is nothing, then you get the ribbons. That's what I would do.
    Did you know that hers is the mother remembered the honours?
    Then you get the ribbons plus hers plus the father remembered the honours.
That's all about the honours.
Your faithful student, Granny Smith.

Dear Princess Celestia: Family Trees. (Many objects that live briefly.)
I learned a lineage with a Pony using the number age.
    Did you know that the foal is a brand new Pony?
    the foal remembered the ribbons is now age.
    If age is more than 0,
        the foal remembered the mother is now a lineage using age minus 1.
        the foal remembered the father is now a lineage using age minus 1.
    That's what I would do.
    Then you get the foal.
That's all about a lineage.

Today I learned genealogy.
    I heard families.
    Did you know that the total is 0?
    For every family from 1 to families,
        Did you know that the heir is a lineage using [family modulo 5 plus 8]?
        add the heir remembered the honours to the total.
    That's what I did.
    I said the total.
That's all about genealogy.
Your faithful student, Granny Smith.
