Dear Celestia: Link.

I know that next is a Link.
I know that others has many Links.

Your faithful student, A.

Dear Celestia: Case.

Finally, I know that kept is a Link.

Today I learned it.
    Did you know that head is a Link?
    Did you know that n is 0?
    For every i from 1 to 200000:
        Did you know that fresh is a brand new Link?
        fresh remembered next is now head.
        head is now fresh.
        Did you know that spare is a brand new Link?
        spare remembered others 1 is kept.
        kept is now spare.
    That's what I did.
    Did you know that here is head?
    As long as here is not nothing:
        n got one more.
        here is now here remembered next.
    That's what I did.
    I said n.
That's all about it.

Your faithful student, B.
