//! Branches and loops.

cases! {
    if_and_else: body "If 1 was 1 then: I said 'a'. That's what I would do. When 1 was not 1: I said 'b'. Otherwise: I said 'c'. That's what I would do. If no, Or else, I said 'd'. That's what I would do." => "a|c|d";
    otherwise_if_continues_the_chain: body "For every n from 1 to 3: If n is 1: I said 'a'. Otherwise if n is 2: I said 'b'. Or else when n is 3 then: I said 'c'. That's what I would do. That's what I did." => "a|b|c";
    otherwise_then_if_nests_where_the_closers_allow: body "If no: Otherwise: If no: I said 1. That's what I would do. I said 2. That's what I would do." => "2";
    otherwise_then_if_chains_where_they_do_not: body "If no: Otherwise, If no: I said 1. Otherwise... If yes: I said 2. Otherwise: I said 3. That's what I would do." => "2";
    a_switch_never_falls_through: body "
        For every n from 0 to 4: In regards to n: On the 1st hoof... I said 'a'. If all else fails... I said '?'. On the 2nd hoof... On the 3rd hoof: I said 'c'. On the 4th hoof! I said 'd'.
        That's what I did. That's what I did." => "?|a|c|d";
    a_switch_takes_any_scalar: body "
        With regard to \"Luna\": In the case of 'Luna': I said 1. In the case of 'L': I said 0. That's what I did.
        With regard to 'x': On the 'x' hoof: I said 2. That's what I did. With regard to 1 is 2: In the case of no: I said 3. That's what I did.
        Did you know that half always is 0.5? With regard to 1 divided by 2: In the case of -1: In the case of half: I said 4. That's what I did.
        Did you know that w is a word? With regard to w: In the case of nothing: I said 5. That's what I did." => "1|2|3|4|5";
    a_switch_saves_its_value: body "Did you know that n is 1? In regards to n got one more: On the 2nd hoof: I said 'b'. On the 1st hoof: I said 'a'. That's what I did. I said n." => "a|2";
    while_loops: body "
        Did you know that n is 0? As long as it's not the case that n has 2 (pies), n got one more. That's what I did. I said n.
        Here's what I did while n is 2: n got one more. That's what I did. While no: I said 0. That's what I did. I said n." => "2|3";
    do_while_runs_at_least_once: body "Did you know that n is 0? Here's what I did: n got one more. I did this while n is less than 3. Here is what I did: I said n. I did this as long as no." => "3";
    counting_goes_either_way: body "Did you know that n is 2? For every number i from 1 to n, I quickly said i. That's what I did. For every i from n to -1: I quickly said i. That's what I did. For every i from n to n: I said i. That's what I did." => "12210-12";
    up_and_down_may_run_zero_times: body "For every i from 2 up to 1: I said i. That's what I did. For every i from 1 down to 2: I said i. That's what I did. For every i from 2 down to 0.5: I said i. That's what I did." => "2|1";
    steps: body "For every i from 0 up to 1 by 0.5: I said i. That's what I did. For every i from 9 to 1 by 4: I said i. That's what I did." => "0|0.5|1|9|5|1";
    the_ends_and_the_step_are_evaluated_once: body "Did you know that n is 4? Did you know that s is 2? For every i from 1 to n by s: n is now 99. s is now 1. I said i. That's what I did." => "1|3";
    a_step_must_be_above_zero: body "Did you know that s is 0? For every i from 1 to 2 by s: That's what I did." => "" fails "above zero";
    counting_characters: body "For every letter c from 'a' to 'e' by 2: I quickly said c. That's what I did. For every c from 'c' to 'a': I quickly said c. That's what I did." => "acecba";
    counting_characters_skips_surrogates_and_stops_at_the_ends: body r"For every c from '\uD7FF' to '\uE000': I said the code of c. That's what I did. For every c from '\x01' down to '\0': I said the code of c. That's what I did." => "55295|57344|1|0";
    a_variable_in_scope_is_reused: body "Did you know that i is 0? For every number i from 1 to 3: That's what I did. I said i. For every i from 5 up to 1: That's what I did. I said i. Did you know that c is 'a'? For every c from 'a' to 'b': That's what I did. I said c." => "4|5|c";
    a_counter_can_be_moved_on: body "For every i from 1 to 5: I said i. i got one more. That's what I did." => "1|3|5";
    a_loop_over_a_written_out_list: body "For every name in 'Zecora' and 'Z' and \"Zebra\": I said name. That's what I did. For every number n in 1 plus 1, 3: I said n. That's what I did." => "Zecora|Z|Zebra|2|3";
    a_loop_over_items_reuses_an_untyped_variable: body "Did you know that n is 0? For every n in 1, 2: That's what I did. I said n. For every number n in 8, 9: That's what I did. I said n." => "2|2";
    a_loop_variable_may_hold_in: body "Did you know that the jars in stock has the numbers 4? For every pony in line from 1 to 1: For every number jar in the jars in stock: I said pony in line plus jar. That's what I did. That's what I did." => "5";
    a_stride_rounds_as_doubles_do: body "For every i from 9007199254740989 to 9007199254740999 by 3, I said i modulo 10. That's what I did. For every i from 7 to -3 by 5, I said i modulo 4. That's what I did." => "9|2|6|0|3|2|-3";
}
