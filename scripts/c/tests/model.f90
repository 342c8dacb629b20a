! The model of fortran.model, as Snowflake takes it, and what the Fortran tests share.
module model
  use, intrinsic :: iso_fortran_env, only: error_unit, dp => real64
  implicit none

contains

  subroutine check(holds, claim)
    logical, intent(in) :: holds
    character(*), intent(in) :: claim
    if (holds) return
    write (error_unit, "(2a)") "It is not so that ", claim
    flush (error_unit)
    error stop 1
  end subroutine check

  ! One loop with three flavours, through 0.3 at 2 GeV^2.
  real(dp) function alpha(mu)
    real(dp), intent(in) :: mu
    alpha = 1 / (1 / 0.3_dp + 9 * log(mu**2 / 2) / (4 * acos(-1.0_dp)))
  end function alpha

  real(dp) function other_alpha(mu)
    real(dp), intent(in) :: mu
    other_alpha = alpha(1.005_dp * mu)
  end function other_alpha

  real(dp) function near_alpha(mu)
    real(dp), intent(in) :: mu
    near_alpha = alpha(1.0002_dp * mu)
  end function near_alpha

  real(dp) function dome(x1, x2)
    real(dp), intent(in) :: x1, x2
    dome = (1 - x1**2) * (1 - x2**2) * (1 - (x1 + x2)**2)
  end function dome

  real(dp) function t_u(x1, x2)
    real(dp), intent(in) :: x1, x2
    t_u = (1 + 0.5_dp * (2 * x1 + x2)) * dome(x1, x2)
  end function t_u

  real(dp) function t_u_of_three(x1, x2, x3)
    real(dp), intent(in) :: x1, x2, x3
    t_u_of_three = (1 + 0.5_dp * (x1 - x3)) * dome(x1, x2)
  end function t_u_of_three

  real(dp) function t_d(x1, x2)
    real(dp), intent(in) :: x1, x2
    t_d = -0.4_dp * dome(x1, x2)
  end function t_d

  real(dp) function t_s(x1, x2)
    real(dp), intent(in) :: x1, x2
    t_s = 0.1_dp * (2 * x1 + x2) * dome(x1, x2)
  end function t_s

  real(dp) function dt_u(x1, x2)
    real(dp), intent(in) :: x1, x2
    dt_u = 0.3_dp * x2 * dome(x1, x2)
  end function dt_u

  real(dp) function t3f_plus(x1, x2)
    real(dp), intent(in) :: x1, x2
    t3f_plus = 0.2_dp * (2 * x1 + x2) * dome(x1, x2)
  end function t3f_plus

  real(dp) function t3f_minus(x1, x2)
    real(dp), intent(in) :: x1, x2
    t3f_minus = 0.1_dp * dome(x1, x2)
  end function t3f_minus

  ! The same model in the S basis.

  real(dp) function s_plus_u(x1, x2)
    real(dp), intent(in) :: x1, x2
    s_plus_u = 2 * dome(x1, x2)
  end function s_plus_u

  real(dp) function s_minus_u(x1, x2)
    real(dp), intent(in) :: x1, x2
    s_minus_u = (2 * x1 + 0.4_dp * x2) * dome(x1, x2)
  end function s_minus_u

  real(dp) function s_plus_d(x1, x2)
    real(dp), intent(in) :: x1, x2
    s_plus_d = 2 * t_d(x1, x2)
  end function s_plus_d

  real(dp) function s_minus_s(x1, x2)
    real(dp), intent(in) :: x1, x2
    s_minus_s = 2 * t_s(x1, x2)
  end function s_minus_s

  real(dp) function f_plus(x1, x2)
    real(dp), intent(in) :: x1, x2
    f_plus = 0.4_dp * (x1 + 2 * x2) * dome(x1, x2)
  end function f_plus
end module model
