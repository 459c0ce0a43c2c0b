(Works out the weather team's wages from clock times, with breaks, night work, overtime and tax.)
Dear Princess Celestia: Shift.
I know that the day is 0.
I know that the arrival is 0.
I know that the departure is 0.

I learned Shift using the numbers weekday, start and finish.
    the day becomes weekday.
    the arrival becomes the nearest quarter using start.
    the departure becomes the nearest quarter using finish.
That's all about Shift.

I learned the nearest quarter with a number using the number minutes.
    Then you get the floor of [[minutes plus 7] divided by 15] times 15.
That's all about the nearest quarter.

I learned the span with a number.
    Then you get the departure minus the arrival.
That's all about the span.

I learned the break with a number.
    If the span is more than 540, then you get 45. That's what I would do.
    If the span is more than 360, then you get 30. That's what I would do.
    Then you get 0.
That's all about the break.

I learned the paid time with a number.
    Then you get the span minus the break.
That's all about the paid time.

I learned the overlap with a number using the numbers opening and closing.
    Did you know that first is if the arrival is more than opening then the arrival or else opening?
    Did you know that last is if the departure is less than closing then the departure or else closing?
    Then you get if last is more than first then last minus first or else 0.
That's all about the overlap.

I learned the night time with a number.
    Then you get [the overlap using 0 and 360] plus [the overlap using 1320 and 1800].
That's all about the night time.

I learned falling on a weekend with an argument.
    Then you get the day is more than 5.
That's all about falling on a weekend.
Your faithful student, Rainbow Dash.

Dear Princess Celestia: Timesheets.
I know that the seed is 11.

I learned the roll with a number using the number sides.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed modulo sides.
That's all about the roll.

I learned the share with a number using the numbers amount and percent.
    Then you get the floor of [[amount times percent plus 50] divided by 100].
That's all about the share.

I learned the wage with a number using the numbers minutes and rate.
    Then you get the floor of [minutes times rate divided by 60].
That's all about the wage.

I learned the earnings with a number using the Shift shift and the number rate.
    Did you know that base is the wage using shift remembered the paid time and rate?
    Did you know that bonus is the share using [the wage using shift remembered the night time and rate] and 25?
    If shift remembered falling on a weekend,
        add [the share using base and 40] to bonus.
    That's what I would do.
    Then you get base plus bonus.
That's all about the earnings.

I learned the tax with a number using the number gross.
    If gross is no more than 25000, then you get 0. That's what I would do.
    If gross is no more than 90000, then you get the share using gross minus 25000 and 20. That's what I would do.
    Then you get 13000 plus [the share using gross minus 90000 and 40].
That's all about the tax.

Today I learned about payday.
    I heard the weeks the next number.
    Did you know that the overtime is 0?
    Did you know that the payroll is 0?
    Did you know that the withheld is 0?
    For every week from 1 up to the weeks,
        Did you know that rate is 1200 plus [the roll using 1500]?
        Did you know that worked is 0?
        Did you know that gross is 0?
        For every weekday from 1 up to 7,
            If [the roll using 7] is less than 5,
                Did you know that start is the roll using 1440?
                Did you know that shift is a brand new Shift using weekday, start and start plus 240 plus [the roll using 420]?
                add shift remembered the paid time to worked.
                add [the earnings using shift and rate] to gross.
            That's what I would do.
        That's what I did.
        If worked is more than 2400,
            add worked minus 2400 to the overtime.
            add [the share using [the wage using worked minus 2400 and rate] and 50] to gross.
        That's what I would do.
        add gross to the payroll.
        add [the tax using gross] to the withheld.
    That's what I did.
    I said "Overtime: " the floor of [the overtime divided by 60] " h " [the overtime modulo 60] " min".
    I said "Gross: " the payroll.
    I said "Tax: " the withheld.
That's all about payday.
Your faithful student, Rainbow Dash.
