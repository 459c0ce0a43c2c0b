Dear Princess Celestia: Case.

Today I learned this case.
    I said `${yes and no} ${no or yes} ${either yes or yes} ${either yes or no} ${not yes} ${it's not the case that 1 is 2} ${it is not the case that yes}`.
That's all about this case.

Your faithful student, Spike.
