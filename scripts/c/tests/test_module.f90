! Module t3op. With an argument, it makes a mistake with no status, and must stop.
program test_module
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use model
  use t3op
  implicit none

  type(t3op_curves) :: curves
  type(t3op_table) :: table
  character(32) :: mistake, padded = "g1t"
  real(dp), allocatable :: x1(:), x2(:)
  real(dp) :: f(-6:6), serial(-6:6, 500), parallel(-6:6, 500), missed
  integer :: status, i

  call get_command_argument(1, mistake)
  if (mistake == "file") call curves%open("none.h5")
  if (mistake == "closed") call curves%set("T_u", t_u_of_three)
  call curves%open("none.h5", status)
  call check(status == t3op_bad_file .and. index(t3op_message(), "none.h5") > 0, "a status comes")
  call curves%open("all.h5")
  call check(abs(curves%from_q2() - 1) < 1e-15_dp .and. curves%warnings() /= "", "it has facts")
  call check(curves%attribute("none") == "" .and. size(curves%dataset("none")) == 0, "and no more")

  call curves%set("T_u", t_u_of_three)
  if (mistake == "order") print *, curves%partons("g1t", 0.3_dp, 4.0_dp)
  call curves%evolve()
  if (mistake == "range") print *, curves%value("g2", "p", 0.01_dp, 4.0_dp)
  f = curves%partons("sivers", 0.3_dp, 1.0_dp)
  call check(abs(f(2) / t_u(-0.3_dp, 0.0_dp) + acos(-1.0_dp)) < 0.1_dp, "2 is the up quark")
  call check(abs(f(-2) - curves%value("sivers", "anti-up", 0.3_dp, 1.0_dp)) < 1e-14_dp, "-2 too")
  f(1) = curves%integral("d2", "p", 4.0_dp, may_miss=missed)
  call check(0 < missed .and. missed < f(1), "d2 misses little")
  f = curves%partons("sivers", 0.3_dp, 1e3_dp, status)
  call check(status == t3op_out_of_range .and. all(ieee_is_nan(f)), "a failure gives no number")

  do i = 1, size(serial, 2)
    serial(:, i) = curves%partons(padded, 0.1_dp + i / 600.0_dp, 1 + i / 6.0_dp)
  end do
  call curves%nodes(x1, x2)
  call curves%set("T_u", [(t_u(x1(i), x2(i)), i = 1, size(x1))] + x2)
  if (mistake == "symmetry") call curves%evolve()
  call curves%evolve(symmetrize=.true.)
  !$omp parallel do num_threads(4)
  do i = 1, size(serial, 2)
    parallel(:, i) = curves%partons("g1t", 0.1_dp + i / 600.0_dp, 1 + i / 6.0_dp)
  end do
  call check(all(abs(parallel - serial) < 1e-12_dp), "arrays and threads give the same")
  call curves%set("T_c", t_u_of_three)
  call curves%evolve(status)
  call check(status == t3op_bad_call, "T_u is missed")
  call curves%clear()
  call curves%set("T_c", t_u_of_three)
  call curves%evolve(status)
  call check(status == t3op_bad_model, "charm is not active")
  call curves%close()

  call table%open("folded.h5")
  call check(table%label("note", 2) == "Jäger" .and. table%label("note", 1) == "", "rows count from 1")
  call check(all(ieee_is_nan(table%predictions(status))) .and. table%rows() == 3, "none is stale")
  call table%close()
  deallocate (x1, x2)
end program test_module
