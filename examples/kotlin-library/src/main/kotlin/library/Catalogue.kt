package library

import org.springframework.cache.annotation.Cacheable
import org.springframework.stereotype.Service
import org.springframework.web.client.RestClient

data class Book(val isbn: String, val title: String)

@Service
class Catalogue(builder: RestClient.Builder) {
    private val publisher = builder.baseUrl("https://books.example").build()

    /** The publisher charges for each request. */
    @Cacheable("books")
    fun find(isbn: String): Book? =
        publisher.get().uri("/isbn/{isbn}", isbn).retrieve().body(Book::class.java)
}
