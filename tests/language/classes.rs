//! Fields, constructors, inheritance and interfaces.

cases! {
    every_kind_of_field_and_method: members "
        I know that a is 1. We know that b is 2. I secretly know that c is 3. Did you know that d is a plus b plus c? Finally, I secretly know that e is 5.
        We learned f. Then you get d. That's all about f. Finally, I secretly learned g. Then you get e. That's all about g.
        Today I learned it. I said f \" \" g \" \" Case would g \" \" I would e \" \" this report remembered a. That's all about it." => "6 5 5 5 1";
    i_reaches_a_field_behind_a_local: members "I know that x is 1. Today I learned it. Did you know that x is 2? I remembered x is now x plus 10. I said x \" \" I remembered x. That's all about it." => "2 12";
    a_fields_type_is_inferred_from_its_uses: members "I know that best is nothing. I learned noting. best is now 4. That's all about noting. Today I learned it. I said best. I would noting. I said best plus 1. That's all about it." => "nothing|5";
    constants_may_depend_on_fields: members "I know that side is 3. I know that area always is side times side. I know that greeting always is \"héllo\". Today I learned it. side is now 9. I said area greeting. That's all about it." => "9héllo";
    statics_start_in_the_order_that_they_need: source "
        Dear Celestia: Case. Finally, I know that a is Other remembered b plus 1. Today I learned it. I said a. That's all about it. Your faithful student, A.
        Dear Celestia: Other. Finally, I know that b is the length of \"four\". Your faithful student, B." => "5";
    objects_are_references_and_equal_only_to_themselves: members "
        I know that n is 0.
        Today I learned it. Did you know that a is a brand new Case? Did you know that b is a? b remembered n got one more.
        I said `${a would n} ${a is b} ${a is this report} ${a is not brand new Case} ${a} ${a is \"Case\"}`. That's all about it." => "1 true false true Case true";
    constructors_run_after_fields_and_superclasses: source "
        Dear Celestia: Animal. We know that legs is 4. I learned Animal. I said \"animal \" legs. That's all about Animal. Your faithful student, A.
        Dear Animal: Bird. I know that wings is legs minus 2. I learned Bird using the name kind. I said kind \" \" wings. That's all about Bird. Your faithful student, B.
        Dear Bird: Owl. Your faithful student, C.
        Dear Celestia: Case. Today I learned it. I said a brand new Owl using 'owl'. That's all about it. Your faithful student, D." => "animal 4|owl 2|Owl";
    a_superclass_constructor_with_parameters_is_called_by_name: source "
        Dear Celestia: Box. I know that size is 0. I learned Box using n. size is now n. That's all about Box. Your faithful student, A.
        Dear Box: Case. I learned Case. I said size. I remembered Box using 7. That's all about Case. Today I learned it. I said size. That's all about it. Your faithful student, B." => "0|7";
    methods_dispatch_on_the_real_class: source "
        Dear Celestia: Pony. I learned sound. Then you get \"neigh\". That's all about sound. I secretly learned secret. Then you get 1. That's all about secret.
        I learned speaking. I said sound secret. That's all about speaking. Your faithful student, A.
        Dear Pony: Yak. I learned sound. Then you get \"smash\". That's all about sound. I learned secret. Then you get 2. That's all about secret. Your faithful student, B.
        Dear Yak: Calf. Your faithful student, C.
        Dear Celestia: Case. Today I learned it. Did you know that all has many Ponies a brand new Pony, a brand new Calf?
        For every Pony p in all: p would speaking. That's what I did. I said all. That's all about it. Your faithful student, D." => "neigh1|smash1|Pony, Calf";
    interfaces_extend_and_list_fields: source "
        Named: I know that title is a word. I know that rank is 1. Your faithful student, A.
        Dear Greeter and Named: I learned greeting using the word whom. Your faithful student, B.
        Dear Celestia and Greeter: Mayor. I know that title is \"Mayor\". I learned greeting using the word whom. I said title \" greets \" whom. That's all about greeting. Your faithful student, C.
        Dear Celestia: Case. Today I learned it. Did you know that g is a Greeter a brand new Mayor? Did you know that n is the Named g?
        n remembered title is now \"Madam\". n remembered rank got one more. g would greeting using \"you\". I said g would rank \" \" n. I said n is g. That's all about it. Your faithful student, D." => "Madam greets you|2 Mayor|true";
    arrays_and_nothing_pass_through_an_interface_unchanged: source "
        Filler: I learned filling with a word using the numbers jars and the word note. Your faithful student, A.
        Dear Celestia and Filler: Case. I learned filling with a word using the numbers jars and the word note. jars 2 is 1. Then you get note. That's all about filling.
        Today I learned it. Did you know that f is the Filler this report? Did you know that a has many numbers? I said f would filling using a and nothing. I said a. That's all about it. Your faithful student, B." => "nothing|nothing, 1";
    an_interface_parameter_may_be_nothing_compared_kept_or_replaced: source "
        Seed: I learned the height with a number. Your faithful student, A.
        Dear Plant and Seed: I learned the parent with a Seed using a Seed fallback. Your faithful student, A.
        Dear Celestia and Plant: Case. I know that the bed has many Seeds. I know that the favourite is a Plant.
        I learned the height. Then you get 3. That's all about the height.
        I learned the parent with a Seed using a Seed fallback. If fallback is nothing: Then you get this report. That's what I would do. Then you get fallback. That's all about the parent.
        I learned showing using a Seed s. I said s is nothing. Did you know that shown is \"\" s? If s is not nothing: I said s would the height. That's what I would do. That's all about showing.
        I learned passing using a Plant p and a Plant q. I would showing using p. I said p is q. I said p is the favourite. That's all about passing.
        I learned planting using a Plant p. the bed 1 is p. p is now the favourite. I said if p is nothing then \"none\" or else p. That's all about planting.
        Today I learned it. I would passing using the favourite and nothing. I would passing using this report and a brand new Case.
        I would planting using this report. the favourite is now this report. I would showing using the favourite would the parent using the bed 1. That's all about it.
        Your faithful student, B." => "true|true|true|false|3|false|false|none|false|3";
    an_inferred_variable_widens_to_a_common_ancestor: source "
        Dear Celestia: Pet. Your faithful student, A.\nDear Pet: Cat. Your faithful student, B.\nDear Pet: Dog. Your faithful student, C.
        Dear Celestia: Case. Today I learned it. Did you know that p is nothing? p is now a brand new Cat. p is now a brand new Dog. I said p. That's all about it. Your faithful student, D." => "Dog";
    a_method_may_reach_its_own_object_again: members "
        I know that diary is \"a\". I know that friend is a Case.
        I learned gossip. friend remembered diary is now friend remembered diary \"b\". Then you get \"c\". That's all about gossip.
        Today I learned it. friend is now this report. diary is now diary gossip diary. I said diary. friend is now nothing. That's all about it." => "acab";
    an_element_has_members_however_it_is_picked: members "
        I know that n is 1. I know that jars has the numbers 5, 6.
        Today I learned it. Did you know that all has many Cases this report? Did you know that i is 1?
        all 1 remembered n got one more. i of all remembered n is now all at i plus 0 would n plus 1. all i would jars 2 is 7.
        I said `${n} ${1 of all remembered jars at 2} ${2 of this report remembered jars}`. That's all about it." => "3 7 7";
    a_member_of_nothing_fails: members "I know that friend is a Case. I learned waving. That's all about waving. Today I learned it. friend would waving. That's all about it." => "" fails "`friend` is nothing, but an object is needed";
    appending_to_a_member_of_nothing_fails: members "I know that w is \"a\". Today I learned it. Did you know that o is a Case? o would w is now o would w \"b\". That's all about it." => "" fails "`o` is nothing";
    a_long_list_builds_and_drops: source "
        Dear Celestia: Link. I know that next is a Link. I know that others has many Links. Your faithful student, A.
        Dear Celestia: Case. Finally, I know that kept is a Link. Today I learned it. Did you know that head is a Link? Did you know that n is 0?
        For every i from 1 to 200000: Did you know that fresh is a brand new Link? fresh remembered next is now head. head is now fresh.
        Did you know that spare is a brand new Link? spare remembered others 1 is kept. kept is now spare. That's what I did.
        Did you know that here is head? As long as here is not nothing: n got one more. here is now here remembered next. That's what I did. I said n. That's all about it. Your faithful student, B." => "200000";
}
