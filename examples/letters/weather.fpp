Dear Princess Celestia: A Week on the Weather Team.

(Rainbow Dash says that a forecast only needs a count of the clouds.)
I learned the forecast with a phrase using the number clouds.
    If clouds is 0, then you get “clear skies”.
    Otherwise if clouds is less than 10, then you get “a little shade”.
    Otherwise, then you get “rain for the orchard”.
    That’s what I would do.
That’s all about the forecast.

Today I learned how the week is planned.
    Did you know that the deliveries have the numbers 0, 4 and 25?
    Did you know that the days have the names “Monday”, “Tuesday” and “Wednesday”?
    For every day from 1 to 3…
        I wrote day of the days “ brings ” the forecast using day of the deliveries “.”.
    That’s what I did.
That’s all about how the week is planned!

Your faithful student, Twilight Sparkle.

P.S. She cleared Monday’s sky in ten seconds flat.
