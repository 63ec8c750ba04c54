// Small Coq programs that use each form the translator knows, with the traps that it must avoid.
// `npm run prove` translates them, and compares their results with Coq's.

export const SAMPLES_PREAMBLE = `
Local Open Scope Z_scope.
Inductive tree := Leaf | Node (label : Z) (children : list tree).
Inductive colour := Red | Green | Blue.
Record span := Span { low : Z; high : Z }.
Inductive stored := Stored (f : Z -> Z).

Fixpoint labels (t : tree) : list Z :=
  match t with Leaf => [0] | Node x children => x :: flat_map labels children end.
Fixpoint fibonacci (k : nat) (a b : Z) : Z := match k with O => a | S k => fibonacci k b (a + b) end.
Fixpoint composed (k : nat) (x : Z) (f : Z -> Z) : Z :=
  match k with O => f x | S k => composed k (x + 1) (fun y => f (y * x)) end.
Fixpoint stutter (xs : list Z) (last : Z) : list Z :=
  match xs with [] => [last] | x :: rest => if x <? 0 then stutter rest x else x :: last :: stutter rest x end.
Fixpoint bits (p : positive) : list Z :=
  match p with xH => [1] | xO p => 0 :: bits p | xI p => 1 :: bits p end.
Fixpoint is_even (k : nat) : bool := match k with O => true | S k => is_odd k end
with is_odd (k : nat) : bool := match k with O => false | S k => is_even k end.
Definition pick (c : colour) : Z -> Z -> Z :=
  match c with Red => Z.add | Green => fun a => Z.sub (2 * a) | Blue => fun a b => b end.
Definition reserved (new this length x' : Z) := let new := new + this in let new := new * length in new - x'.
`;

/** Each is a list of integers. */
export const SAMPLES: Record<string, string> = {
  nested_data: "labels (Node 1 [Node (-2) [Leaf; Node 3 []]; Leaf])",
  swapped_parameters: "[fibonacci 100 0 1]",
  closure_over_a_loop: "[composed 4 2 (fun y => y + 1)]",
  list_built_in_a_loop: "stutter [3; -1; 4; 0; -5; 9] 7",
  matches_on_positives: "flat_map bits [1; 2; 3; 6; 1180591620717411303429]%positive",
  matches_on_integers:
    "map (fun z => match z with Z0 => 5 | Zpos p => Zneg p~1 | Zneg p => Zpos p~0 end) [0; 1; -1; 8]",
  library_on_bits: "[Z.pow (-3) 41; Z.sqrt 1000000; Z.lcm 12 (-18); Z.rem (-7) 2; Z.log2 1025]",
  mutual_recursion: "map (fun k => Z.b2z (is_even k)) (seq 0 5)",
  partial_application: "flat_map (fun c => map (pick c 10) [1; 2]) [Red; Green; Blue]",
  records_and_options:
    "map (fun k => match find (fun s => k <? high s) [Span 1 2; Span 3 4] with Some s => low s | None => -1 end) [0; 3; 9]",
  local_recursion:
    "map (fun step => (fix total k sum := match k with O => sum | S k => total k (sum + step) end) 5%nat 1) [2; 3]",
  shadowed_names: "[reserved 2 3 5 7]",
  fractions: "map (fun q => Qnum (Qred (q * q - (1 # 6)))) [1 # 2; -2 # 3]",
};

/** Each would go wrong in TypeScript, so the translator must refuse it. */
export const UNTRANSLATABLE: Record<string, string> = {
  a_list_of_functions: "map (fun f => f 1) (map Z.add [1; 2])",
  a_stored_function:
    "map (fun s => match s with Stored f => f 1 end) (map (fun x => Stored (Z.add x)) [1])",
};
