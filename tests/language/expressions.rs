//! Operators, their precedence, and the built-in functions.

cases! {
    infix_arithmetic: body "I said 1 plus 2 and 3 added to 4. I said 9 minus 2 without 3. I said 2 times 3 multiplied with 4 multiplied by 5. I said 9 divided by 2." => "10|4|120|4.5";
    remainders_take_the_dividends_sign: body "I said 7 modulo 4. I said -7 mod 4. I said 7 remainder -4. I said 5.5 mod 2. I said 1 mod 0. I said 1 divided by subtract 0 from -4 mod 2." => "3|-3|3|1.5|NaN|-Infinity";
    prefix_arithmetic: body "
        I said add 4 and 5. I said subtract 4 and 9. I said subtract 4 from 9. I said the difference between 9 and 4. I said multiply 4 and 5.
        I said multiply 4 by 5. I said the product of 4 and 5. I said divide 9 and 2. I said divide 9 by 4.
        I said the remainder of 17 divided by 5. I said the remainder of divide 17 by 5." => "9|-5|5|5|20|20|20|4.5|2.25|2|2";
    prefix_forms_nest: body "I said divide add 1 and multiply 2 and 3 by subtract 1 from 3." => "3.5";
    a_last_operand_ends_where_the_infix_forms_would: body "I said add 1 and 2 times 3. I said multiply 2 and 3 plus 1. I said the remainder of 9 divided by 5 times 2." => "7|7|8";
    the_power_groups_to_the_right: body "I said 2 to the power of 1 to the power of 3. I said 2 times 3 to the power of 2. I said 2 to the power of negative 1." => "2|18|0.5";
    negation_is_looser_than_the_power: body "Did you know that x is 3? I said negative x to the power of 2. I said negated x times 2. I said inverted negative x." => "-9|-6|3";
    steps_as_expressions: body "
        Did you know that x is 5? I said x got one more. I said x increased by one. I said one more than x.
        I said x got one less. I said x decreased by one. I said one less than x." => "5|6|8|8|7|5";
    steps_as_sentences: body "Did you know that x is 0? x got one more. There was one more x. one more than x. There was one less x. I said x." => "2";
    operands_are_evaluated_left_to_right: body "
        Did you know that x is 1? I said x \" \" x got one more \" \" x. I said x minus one more than x. I said subtract x got one more from x.
        I said x is less than one more than x." => "1 1 2|-1|1|true";
    arithmetic_sentences: body "
        Did you know that x is 1? I would add 2 plus 1 to x. subtract 1 from x. multiply x by 2 plus 2. I would divide x by 8. I would add x and 1. I said x.
        Did you know that w is \"a\"? add \"b\" to w. I said w." => "1.5|ab";
    bitwise_operators: body "I said 12 And 10. I said 12 or 10. I said either 12 or 10. I said not 5. I said not 0 plus 1." => "8|14|6|-6|0";
    shifts: body "I said 3 doubled 2 times. I said 9 halved 1 time. I said -9 halves 1 time. I said -1 rotated 28 times. I said 1 doubled 33 times. I said 1 plus 1 doubled negative 31 times." => "12|4|-5|15|2|4";
    bits_are_taken_as_javascript_takes_them: body "I said 2.9 or 0. I said -2.9 or 0. I said 4294967301 or 0. I said 2147483648 or 0. I said 0 divided by 0 or 0. I said 1 divided by 0 or 0." => "2|-2|5|-2147483648|0|0";
    bitwise_precedence: body "I said 1 or 6 And 3. I said 7 And 1 doubled 1 time. I said \"=\" 1 or 2." => "3|2|=3";
    concatenation: body "Did you know that n is 2? I said \"a\"n\"b\" 'c' yes. I said n n \"x\". I said \"sum \" n plus 1. I said n plus 1 \"!\"." => "a2bctrue|22x|sum 3|3!";
    plus_concatenates_text: body "I said 1 plus 2 plus \"a\" plus 1 plus 2. I said 'a' added to 'b'. I said \"x\" plus 2 times 3. I said yes plus '!'." => "3a12|ab|x6|true!";
    equality: body "I said `${1 is 1} ${1 was 2} ${1 has 1} ${1 had 2} ${1 are 1} ${1 were 2} ${1 have 1} ${1 is equal to 2}`." => "true false true false true false true false";
    inequality: body "I said `${1 is not 1} ${1 isn't 2} ${1 wasn't 1} ${1 hasn't 2} ${1 hadn't 1} ${1 aren't 2} ${1 isn't equal to 1} ${1 were not equal to 2}`." => "false true false true false true false true";
    ordering: body "I said `${1 is less than 2} ${2 is less than 2} ${2 is more than 2} ${3 was greater than 2} ${\"Ant\" is less than \"Bee\"} ${'b' is more than 'a'}`." => "true false false true true true";
    negated_ordering: body "I said `${2 is no more than 2} ${3 is not greater than 2} ${2 isn't more than 1} ${2 is no less than 2} ${1 is not less than 2} ${2 isn't less than 1}`." => "true false false true false true";
    nan_is_unordered: body "Did you know that n is 0 divided by 0? I said `${n is n} ${n is not n} ${n is no more than 1} ${n is no less than 1}`." => "false true false false";
    different_types_compare_as_text: body "I said `${12 is \"12\"} ${12 is less than \"3\"} ${yes is \"true\"} ${'a' is \"a\"} ${1 is yes}`." => "true true true true false";
    a_comparison_alone_does_nothing: body "Did you know that x is 1? x is 2. x was more than one more than x. I said x." => "1";
    logic: body "I said `${yes and no} ${no or yes} ${either yes or yes} ${either yes or no} ${not yes} ${it's not the case that 1 is 2} ${it is not the case that yes}`." => "false true false true false true false";
    logical_precedence: body "I said yes or no and no. I said not no and no. I said not 1 is 2. I said either yes or yes and no. I said either yes or yes or yes." => "true|false|true|true|true";
    and_is_logical_before_an_argument: body "Did you know that x is 5? Did you know that ok is yes? I said x is 5 and x is 4. I said x is 2 and 3. I said x is 5 and ok. I said x is 4 and 1 and not ok." => "false|true|true|false";
    or_is_bitwise_before_a_plain_number: body "Did you know that x is 3? I said x is 1 or 2. I said x is 1 or x is 2." => "true|false";
    and_and_or_short_circuit: body "Did you know that x is 0? I said no and x got one more is 0. I said yes or x got one more is 0. I said x. I said either yes or x got one more is 0. I said x." => "false|true|0|false|1";
    the_conditional: body "Did you know that x is 0? I said if x is 0 then \"zero\" or else x got one more. I said when no then 1 or else if no then 2 or else 3 plus 1. I said if yes then nothing or else 1. I said x." => "zero|4|nothing|0";
    built_in_functions: body "
        I said the length of \"añb\" plus length of 'x'. I said the square root of 9 plus sqrt of 16. I said the floor of -2.5. I said the floor of divide 7 by 2.
        I said the code of 'a' plus raw num of 'b'. I said the character for 955 raw char of 33. I said the value of \" 1.5 \" plus value of '2'." => "4|7|-3|3|195|λ!|3.5";
    a_declared_name_shadows_a_built_in: body "Did you know that the length of rope is 7? Did you know that value is 2? Did you know that a has the numbers 5, 6? I said the length of rope. I said value of a. I said the length of a." => "7|6|2";
    a_word_that_is_no_number_fails: body "I said the value of \"ten\"." => "" fails "\"ten\", which is not a number";
    a_code_that_is_no_character_fails: body "I said the character for 0xD800." => "" fails "55296";
    numbers_stay_doubles_past_two_to_the_53: body "
        Did you know that x is 9007199254740991? x got one more. x got one more. I said x. I said x plus 2 modulo 10.
        Did you know that y is 94906267? y is now y times y. I said y modulo 10. I said 1 divided by 0 times -1." => "9007199254740992|9007199254740994|8|-Infinity";
    a_long_chain_keeps_its_order: body "Did you know that x is 1? I said x got one more minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus one more than x." => "-52";
}
