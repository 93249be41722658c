package library

import jakarta.validation.Valid
import jakarta.validation.constraints.Max
import jakarta.validation.constraints.NotBlank
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RestController
import java.time.LocalDate

data class LoanRequest(
    @field:NotBlank val isbn: String,
    @Max(28) val days: Long,
)

data class Loan(val book: Book?, val due: LocalDate)

@RestController
class LoanController(private val catalogue: Catalogue) {
    @PostMapping("/loans")
    fun borrow(@Valid @RequestBody request: LoanRequest): Loan =
        Loan(catalogue.find(request.isbn), LocalDate.now().plusDays(request.days))
}
