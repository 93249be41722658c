package shop;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;

public record Order(@Email String email, @NotBlank String sku, @Positive int quantity) {}
