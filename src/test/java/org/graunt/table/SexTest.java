package org.graunt.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SexTest {
    @ParameterizedTest
    @CsvSource({
        "region;sex,F;Male,MALE",
        "region;sex,M;F,FEMALE",
        "Geschlecht,weiblich,FEMALE",
        "Geschlecht,M\u00e4nnlich,MALE",
        "sex,M,MALE",
        "group,Women,FEMALE",
        "region,F,",
        "region;sex,Man;Total,",
        "sexo,M,"
    })
    void labelsSayWhichSexTheirPeopleAre(String classifications, String labels, Sex sex) {
        assertThat(Sex.of(List.of(classifications.split(";")), List.of(labels.split(";"))))
                .isEqualTo(Optional.ofNullable(sex));
    }
}
