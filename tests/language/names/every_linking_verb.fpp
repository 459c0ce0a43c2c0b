Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that b is 1?
    Did you know that c was 1?
    Did you know that d are 1?
    Did you know that e were 1?
    Did you know f has 1?
    Did you know g had 1?
    Did you know h have 1?
    Did you know i like 1?
    Did you know j likes 1?
    Did you know k liked 1?
    I said b and c and d and e and f and g and h and i and j and k.
That's all about this case.

Your faithful student, Spike.
