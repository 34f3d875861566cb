;; The inner loops of the passes over all routes, in SIMD. `npm run kernels` turns this file into kernel-bytes.ts.
;; window.ts says what each one does, and has the same loops in plain TypeScript.
;; Memory, in bytes: costs at 0, prices at 16384, the row's best at 28672, the columns' best at 32768.
(module
  (memory (export "memory") 1 1)

  (func (export "sift") (param $end i32) (param $price f64) (param $scale f64) (param $salt i32) (param $stride i32) (param $group i32)
    (local $at i32) (local $out i32) (local $own v128) (local $by v128) (local $keep v128)
    (local $tags v128) (local $step v128) (local $x v128) (local $a v128) (local $b v128)
    (local.set $out (i32.shl (local.get $group) (i32.const 12)))
    (local.set $end (i32.add (local.get $out) (i32.shl (local.get $end) (i32.const 2))))
    (local.set $own (f64x2.splat (local.get $price)))
    (local.set $by (f64x2.splat (local.get $scale)))
    (local.set $keep (i32x4.splat (i32.const -1024)))
    (local.set $tags (i32x4.add (i32x4.splat (local.get $salt)) (i32x4.mul (i32x4.splat (local.get $stride)) (v128.const i32x4 0 1 2 3))))
    (local.set $step (i32x4.splat (i32.shl (local.get $stride) (i32.const 2))))
    (local.set $a (local.tee $b (f32x4.splat (f32.const inf))))
    ;; Infinity with a tag in its low bits is NaN, which pmin passes over.
    (loop $next
      (local.set $x (v128.or (v128.andnot (local.get $tags) (local.get $keep)) (v128.and (local.get $keep) (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
        (f32x4.demote_f64x2_zero (f64x2.mul (local.get $by) (f64x2.sub
          (f64x2.sub (v128.load offset=0 (local.get $at)) (v128.load offset=16384 (local.get $at))) (local.get $own))))
        (f32x4.demote_f64x2_zero (f64x2.mul (local.get $by) (f64x2.sub
          (f64x2.sub (v128.load offset=16 (local.get $at)) (v128.load offset=16400 (local.get $at))) (local.get $own))))))))
      (local.set $a (f32x4.pmin (local.get $a) (local.get $x)))
      (v128.store offset=32768 (local.get $out) (f32x4.pmin (v128.load offset=32768 (local.get $out)) (local.get $x)))
      (local.set $tags (i32x4.add (local.get $tags) (local.get $step)))
      (local.set $x (v128.or (v128.andnot (local.get $tags) (local.get $keep)) (v128.and (local.get $keep) (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
        (f32x4.demote_f64x2_zero (f64x2.mul (local.get $by) (f64x2.sub
          (f64x2.sub (v128.load offset=32 (local.get $at)) (v128.load offset=16416 (local.get $at))) (local.get $own))))
        (f32x4.demote_f64x2_zero (f64x2.mul (local.get $by) (f64x2.sub
          (f64x2.sub (v128.load offset=48 (local.get $at)) (v128.load offset=16432 (local.get $at))) (local.get $own))))))))
      (local.set $b (f32x4.pmin (local.get $b) (local.get $x)))
      (v128.store offset=32784 (local.get $out) (f32x4.pmin (v128.load offset=32784 (local.get $out)) (local.get $x)))
      (local.set $tags (i32x4.add (local.get $tags) (local.get $step)))
      ;; Turn the eight lanes on by one.
      (local.set $x (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 (local.get $a) (local.get $b)))
      (local.set $b (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 (local.get $b) (local.get $a)))
      (local.set $a (local.get $x))
      (local.set $at (i32.add (local.get $at) (i32.const 64)))
      (br_if $next (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 32))) (local.get $end))))
    (v128.store (i32.const 28672) (local.get $a))
    (v128.store (i32.const 28688) (local.get $b)))

  (func (export "lowest") (param $end i32) (result f64)
    (local $at i32) (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (local.set $end (i32.shl (local.get $end) (i32.const 3)))
    (local.set $a (local.tee $b (local.tee $c (local.tee $d (f64x2.splat (f64.const inf))))))
    (loop $next
      (local.set $a (f64x2.pmin (local.get $a) (f64x2.sub (v128.load offset=0 (local.get $at)) (v128.load offset=16384 (local.get $at)))))
      (local.set $b (f64x2.pmin (local.get $b) (f64x2.sub (v128.load offset=16 (local.get $at)) (v128.load offset=16400 (local.get $at)))))
      (local.set $c (f64x2.pmin (local.get $c) (f64x2.sub (v128.load offset=32 (local.get $at)) (v128.load offset=16416 (local.get $at)))))
      (local.set $d (f64x2.pmin (local.get $d) (f64x2.sub (v128.load offset=48 (local.get $at)) (v128.load offset=16432 (local.get $at)))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
    (local.set $a (f64x2.pmin (f64x2.pmin (local.get $a) (local.get $b)) (f64x2.pmin (local.get $c) (local.get $d))))
    (f64.min (f64x2.extract_lane 0 (local.get $a)) (f64x2.extract_lane 1 (local.get $a))))

  (func (export "lower") (param $end i32) (param $price f64)
    (local $at i32) (local $own v128)
    (local.set $end (i32.shl (local.get $end) (i32.const 3)))
    (local.set $own (f64x2.splat (local.get $price)))
    (loop $next
      (v128.store offset=16384 (local.get $at)
        (f64x2.pmin (v128.load offset=16384 (local.get $at)) (f64x2.sub (v128.load (local.get $at)) (local.get $own))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  (func (export "skipUsual") (param $k i32) (param $end i32) (param $largest f64) (param $scale f64) (result i32)
    (local $most v128) (local $by v128) (local $closed v128) (local $x v128) (local $y v128) (local $fitX v128) (local $fitY v128)
    (local $divides i32) (local $anyDigits i32)
    (local.set $most (f64x2.splat (local.get $largest)))
    (local.set $by (f64x2.splat (local.get $scale)))
    (local.set $closed (f64x2.splat (f64.const inf)))
    (local.set $divides (f64.gt (local.get $scale) (f64.const 1)))
    (local.set $anyDigits (f64.eq (local.get $scale) (f64.const 0)))
    (block $done
      (loop $next
        (br_if $done (i32.ge_s (local.get $k) (local.get $end)))
        (local.set $x (v128.load (i32.shl (local.get $k) (i32.const 3))))
        (local.set $y (v128.load offset=16 (i32.shl (local.get $k) (i32.const 3))))
        ;; A closed route counts as 0. A usual size is unchanged by a cap at $largest and by rounding to the scale.
        (local.set $x (f64x2.abs (v128.andnot (local.get $x) (f64x2.eq (local.get $x) (local.get $closed)))))
        (local.set $y (f64x2.abs (v128.andnot (local.get $y) (f64x2.eq (local.get $y) (local.get $closed)))))
        (local.set $fitX (f64x2.pmin (local.get $x) (local.get $most)))
        (local.set $fitY (f64x2.pmin (local.get $y) (local.get $most)))
        (if (local.get $divides)
          (then
            (local.set $fitX (f64x2.div (f64x2.nearest (f64x2.mul (local.get $fitX) (local.get $by))) (local.get $by)))
            (local.set $fitY (f64x2.div (f64x2.nearest (f64x2.mul (local.get $fitY) (local.get $by))) (local.get $by))))
          (else (if (i32.eqz (local.get $anyDigits))
            (then
              (local.set $fitX (f64x2.nearest (local.get $fitX)))
              (local.set $fitY (f64x2.nearest (local.get $fitY)))))))
        (br_if $done (v128.any_true (v128.or
          (f64x2.ne (local.get $fitX) (local.get $x))
          (f64x2.ne (local.get $fitY) (local.get $y)))))
        (local.set $k (i32.add (local.get $k) (i32.const 4)))
        (br $next)))
    (local.get $k)))
