Seed:
I learned the height with a number.
Your faithful student, A.

Dear Plant and Seed:
I learned the parent with a Seed using a Seed fallback.
Your faithful student, A.

Dear Celestia and Plant: Case.

I know that the bed has many Seeds.
I know that the favourite is a Plant.

I learned the height.
    Then you get 3.
That's all about the height.

I learned the parent with a Seed using a Seed fallback.
    If fallback is nothing:
        Then you get this report.
    That's what I would do.
    Then you get fallback.
That's all about the parent.

I learned showing using a Seed s.
    I said s is nothing.
    Did you know that shown is "" s?
    If s is not nothing:
        I said s would the height.
    That's what I would do.
That's all about showing.

I learned passing using a Plant p and a Plant q.
    I would showing using p.
    I said p is q.
    I said p is the favourite.
That's all about passing.

I learned planting using a Plant p.
    the bed 1 is p.
    p is now the favourite.
    I said if p is nothing then "none" or else p.
That's all about planting.

Today I learned it.
    I would passing using the favourite and nothing.
    I would passing using this report and a brand new Case.
    I would planting using this report.
    the favourite is now this report.
    I would showing using the favourite would the parent using the bed 1.
That's all about it.

Your faithful student, B.
